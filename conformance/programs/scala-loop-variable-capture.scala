val base = sc.parallelize(1 to 12)

// A for loop gives each closure its own i
var a = base
for (i <- 2 to 3) a = a.filter(_ % i != 0)
println(a.collect().mkString(" "))

// A while loop shares one var, and the filters run later
var b = base
var j = 2
while (j <= 3) {
  b = b.filter(_ % j != 0)
  j += 1
}
println(b.collect().mkString(" "))
