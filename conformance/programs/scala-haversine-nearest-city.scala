import scala.math._

case class City(name: String, lat: Double, lon: Double)
object Geo {
  val R = 6371.0088
  def km(a: City, b: City): Double = {
    val dLat = (b.lat - a.lat).toRadians
    val dLon = toRadians(b.lon - a.lon)
    val h = pow(sin(dLat / 2), 2) + cos(a.lat.toRadians) * cos(b.lat.toRadians) * pow(sin(dLon / 2), 2)
    2 * R * asin(sqrt(h))
  }
}
val home = City("Zürich", 47.3769, 8.5417)
val cities = sc.parallelize(Seq(City("São Paulo", -23.55, -46.63), City("Kraków", 50.06, 19.94), City("Oslo", 59.91, 10.75), City("Tōkyō", 35.68, 139.69)))
cities.map(c => (c.name, Geo.km(home, c))).sortBy(_._2).collect().zipWithIndex.foreach {
  case ((n, d), i) => println(f"${i + 1}%d. $n%-10s ${round(d)}%6d km")
}
