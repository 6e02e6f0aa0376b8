sealed trait Shape { def area: Double }
case class Circle(radius: Double) extends Shape { def area = math.Pi * radius * radius }
case class Rectangle(width: Double, height: Double) extends Shape { def area = width * height }
case object Dot extends Shape { val area = 0.0 }

def kind(shape: Shape) = shape match {
  case Circle(_)                 => "round"
  case Rectangle(w, h) if w == h => "square"
  case _: Rectangle              => "oblong"
  case Dot                       => "tiny"
}

val shapes = sc.parallelize(List[Shape](Circle(1), Rectangle(2, 3), Dot, Rectangle(2, 2), Circle(0.5)))
shapes.map(s => (s, s.area)).collect().foreach(println)
shapes.map(s => (kind(s), s.area)).reduceByKey(_ + _).collect().foreach(println)
println(shapes.max()(Ordering.by(_.area)))
println(shapes.filter(_.isInstanceOf[Circle]).map(_.asInstanceOf[Circle].radius).collect().toList)
