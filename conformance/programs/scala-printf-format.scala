val readings = sc.parallelize(Seq(("north", 1234567.891, 255), ("south", -0.125, 16), ("east", 2.5, -3)))

printf("%-8s %15s %6s\n", "zone", "value", "code")
readings.collect().foreach { case (zone, value, code) =>
  printf("%-8s %,15.2f %+6d\n", zone, value, code)
  println("%e %.0f %x %o".format(value, value, code, code))
}
println(String.format("%s has %d rows", "table", Int.box(3)))
println("%2$s before %1$s".format("one", "two"))
println("%b %c %S %5.2s|".format(true, 'z', "loud", "truncate"))
println("%08.3f".format(math.Pi))
print("no newline, ")
print(42)
println()
