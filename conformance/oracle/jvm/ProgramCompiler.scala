package oracle

import java.nio.file.{Files, Path}
import scala.annotation.tailrec
import scala.tools.nsc.ast.parser.Tokens
import scala.tools.nsc.reporters.StoreReporter
import scala.tools.nsc.{Global, Settings}

final class CompileError(message: String) extends Exception(message)

/** Compiles one program. A script is wrapped as a syntax tree and not as text, so every statement
  * keeps its file name and line, which Spark's call sites show.
  */
final class ProgramCompiler(source: Path, classes: Path) {
  private val settings = new Settings
  settings.usejavacp.value = true
  settings.nowarn.value = true
  // Moving definitions out of a script breaks the nesting that range positions must have.
  settings.Yrangepos.value = false
  settings.outputDirs.setSingleOutput(classes.toString)
  private val messages = new StoreReporter(settings)
  private val global = new Global(settings, messages)
  import global._

  /** Returns the name of the class whose `main` runs the program. */
  def compile(): String = {
    val run = new Run
    val unit = newCompilationUnit(Files.readString(source), source.getFileName.toString)
    unit.body = parse(newUnitParser(unit))
    failOnErrors()
    val entry = mainClasses(unit.body).headOption
    run.compileUnits(List(unit), run.parserPhase)
    failOnErrors()
    entry.getOrElse(throw new CompileError("no object has a main method or extends App"))
  }

  private def parse(parser: syntaxAnalyzer.UnitParser): Tree =
    if (parser.in.token == Tokens.PACKAGE) parser.parse()
    else {
      val statements = parser.parseStats()
      inEmptyPackage(if (isApplication(statements)) statements else wrapScript(statements))
    }

  private def failOnErrors(): Unit = if (messages.hasErrors) {
    val errors = messages.infos.toList.filter(_.severity == messages.ERROR)
    throw new CompileError(errors.map(e => s"line ${e.pos.line}: ${e.msg}").mkString("\n"))
  }

  private def inEmptyPackage(statements: List[Tree]): PackageDef =
    atPos(statements.headOption.fold[Position](NoPosition)(_.pos)) {
      PackageDef(Ident(nme.EMPTY_PACKAGE_NAME), statements)
    }

  private def isApplication(statements: List[Tree]): Boolean =
    statements.forall(canStandAlone) && statements.exists(mainClasses(_).nonEmpty)

  private def mainClasses(tree: Tree): List[String] = tree match {
    case PackageDef(name, members) =>
      val prefix = if (name.name == nme.EMPTY_PACKAGE_NAME) "" else s"$name."
      members.flatMap(mainClasses).map(prefix + _)
    case ModuleDef(_, name, Template(parents, _, members))
        if parents.exists(_.toString == "App") || namesDefinedBy(members)("main") =>
      List(name.toString)
    case _ => Nil
  }

  /** Statements go into a `main` method; classes, objects and imports go beside it if they can. */
  private def wrapScript(statements: List[Tree]): List[Tree] = {
    val prelude = shellValues(statements)
    val local = withDependants(prelude ++ statements.filterNot(canStandAlone), statements)
    val (inside, outside) = (prelude ++ statements).partition(local.contains)
    outside :+ q"object ShuffleboardScript { def main(args: Array[String]): Unit = { ..$inside; () } }"
  }

  /** `sc` and `spark`, each only if the script uses it without defining it. */
  private def shellValues(statements: List[Tree]): List[Tree] = {
    val wanted = statements.flatMap(freeNames).toSet -- namesDefinedBy(statements)
    List(
      q"val sc = _root_.org.apache.spark.SparkContext.getOrCreate()",
      q"val spark = _root_.org.apache.spark.sql.SparkSession.builder().getOrCreate()"
    ).filter(value => namesDefinedBy(List(value)).exists(wanted))
  }

  /** Adds the statements that use a local name, and their companions: those must stay local too. */
  @tailrec
  private def withDependants(local: List[Tree], statements: List[Tree]): List[Tree] = {
    val names = namesDefinedBy(local)
    val dependants = statements.filterNot(local.contains).filter { statement =>
      val companions = namesDefinedBy(local.filter(_.isInstanceOf[ImplDef]))
      freeNames(statement).exists(names) || namesDefinedBy(List(statement)).exists(companions)
    }
    if (dependants.isEmpty) local else withDependants(local ++ dependants, statements)
  }

  private def canStandAlone(statement: Tree): Boolean = statement match {
    case definition: ImplDef => !definition.mods.isImplicit
    case _                   => statement.isInstanceOf[Import]
  }

  private def namesDefinedBy(statements: List[Tree]): Set[String] =
    statements.collect { case definition: DefTree => definition.name.toString }.toSet

  /** By spelling alone: a name bound anywhere in the tree counts as bound everywhere in it. */
  private def freeNames(tree: Tree): Set[String] =
    tree.collect { case Ident(name) => name.toString }.toSet --
      namesDefinedBy(tree.filter(_.isDef))
}
