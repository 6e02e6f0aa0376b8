import scala.util.control.Breaks._

def isPrime(n: Int): Boolean = {
  if (n < 2) return false
  for (d <- 2 to math.sqrt(n).toInt) {
    if (n % d == 0) return false
  }
  true
}

val primes = sc.parallelize(1 to 200, 4).filter(isPrime)
println(primes.count() + " primes, the largest " + primes.max())

var sum = 0
breakable {
  for (p <- primes.collect()) {
    if (sum + p > 100) break()
    sum += p
  }
}
println(sum)
