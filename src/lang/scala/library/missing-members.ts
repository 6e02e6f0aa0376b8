import { words } from "./catalog";

/** Members of Scala's common classes that the library lacks, so that they are refused and not called unknown. */
export const MISSING_MEMBERS: Record<string, string[] | undefined> = {
  IterableOnce: words(
    `addString canEqual copyToBuffer corresponds empty hasDefiniteSize iterableFactory knownSize padTo patch scanRight seq sizeCompare splitAt stepper toTraversable zipAll`,
  ),
  Seq: words(
    "applyOrElse lastIndexOfSlice mapConserve orElse reverseMap reverse_::: runWith search",
  ),
  Map: words("applyOrElse default orElse runWith sizeHint subtractAll"),
  Buffer: words(
    `dropWhileInPlace flatMapInPlace padToInPlace patchInPlace result sizeHint sliceInPlace sortInPlaceWith subtractAll takeInPlace takeRightInPlace takeWhileInPlace transform trimToSize`,
  ),
  Iterable: ["par"],
  String: words(
    `chars codePointBefore codePoints getChars indent lines linesWithSeparators offsetByCodePoints regionMatches stripIndent toByteOption toShortOption transform translateEscapes`,
  ),
  Try: ["collect"],
  Either: words("flatten joinLeft joinRight"),
  Throwable: words("addSuppressed getStackTrace getSuppressed initCause"),
  BigInt: words("/% isProbablePrime modInverse"),
  BigDecimal: words("to until"),
};
