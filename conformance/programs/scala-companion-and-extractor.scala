class Email private (val user: String, val domain: String) extends Serializable {
  override def toString: String = s"<$user at $domain>"
}
object Email {
  def apply(user: String, domain: String) = new Email(user.toLowerCase, domain)
  def unapply(text: String): Option[(String, String)] = {
    val at = text.indexOf('@')
    if (at > 0) Some((text.take(at), text.drop(at + 1))) else None
  }
}

val entries = sc.parallelize(Seq("Info@example.com", "not an address", "Help@example.org"))
val parsed = entries.flatMap {
  case Email(user, domain) => List(Email(user, domain))
  case _                   => Nil
}
parsed.collect().foreach(println)
