object Cipher {
  private val alphabet = ('a' to 'z').mkString

  def shift(by: Int)(c: Char): Char =
    if (c.isLower) alphabet((alphabet.indexOf(c) + by + 26) % 26)
    else if (Character.isUpperCase(c)) ((c - 'A' + by + 26) % 26 + 'A').toChar
    else c
}

val secret = sc.parallelize(Seq("Meet at the Quay, 6pm", "Zebra crossing")).map(_.map(Cipher.shift(3)))
secret.collect().foreach(println)
secret.map(_.toCharArray.map(Cipher.shift(-3))).map(new String(_)).collect().foreach(println)
