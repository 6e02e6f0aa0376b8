import scala.math._

val xs = sc.parallelize(Seq(-2.5, -0.4, 0.5, 2.5, 3.7))
println(xs.map(round).collect().toList)
println(xs.map(rint).collect().toList)
println(xs.map(x => (floor(x), ceil(x))).collect().toList)
println(xs.map(abs).map(sqrt).max())
println(xs.map(signum).collect().toList)
println(xs.map(_ % 2).collect().toList)
println(pow(2, 10) + " " + pow(2, 10).toInt + " " + cbrt(27) + " " + min(3L, 4))
println(f"${sin(toRadians(30))}%.6f ${atan2(1, 1)}%.6f ${exp(1)}%.6f ${log(E)}")
println(round(3.14159 * 100) / 100.0)
println((-7).abs + " " + 2.6.round + " " + 2.6.floor + " " + (3 max 9))
