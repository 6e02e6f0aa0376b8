case class Vec(x: Double, y: Double) {
  def +(that: Vec) = Vec(x + that.x, y + that.y)
  def -(that: Vec): Vec = this + -that
  def /(k: Double) = Vec(x / k, y / k)
  def unary_- : Vec = Vec(-x, -y)
  lazy val length = math.hypot(x, y)
}
object Vec { val Zero = Vec(0, 0) }

val corners = sc.parallelize(Seq(Vec.Zero, Vec(4, 0), Vec(4, 3), Vec(0, 3)))
val centre = corners.reduce(_ + _) / corners.count()
println(centre)
println(corners.map(c => (c - centre).length).distinct().collect().toList)
var walk = Vec.Zero
for (c <- corners.collect()) walk += c
println(walk == Vec(8, 6))
