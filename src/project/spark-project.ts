// A program as a Maven project, for spark-submit.
import { zipSync } from "fflate";
import { plainName } from "./saved-files";

export interface SparkProject {
  /** The program as an application. */
  code: string;
  mainClass: string;
  parallelism: number;
  files: { name: string; bytes: Uint8Array }[];
  sparkVersion: string;
  scalaVersion: string;
}

export const PROJECT_NAME = "spark-job";

/** Input files have a folder of their own, since one may well be called README.md. */
const DATA = "data";

function projectFiles(project: SparkProject): Map<string, Uint8Array> {
  const text = (content: string) => new TextEncoder().encode(content);
  const path = (parts: string[]) => parts.map(plainName).join("/");
  return new Map([
    ["README.md", text(readme(project))],
    ["pom.xml", text(pom(project))],
    [
      `src/main/scala/${path(project.mainClass.split("."))}.scala`,
      text(project.code),
    ],
    ...project.files.map(
      ({ name, bytes }) => [path([DATA, ...name.split("/")]), bytes] as const,
    ),
  ]);
}

/** Not compressed, so that large input does not hold the page up. */
export function projectZip(project: SparkProject): Uint8Array {
  const entries = [...projectFiles(project)].map(([name, bytes]) => [
    `${PROJECT_NAME}/${name}`,
    bytes,
  ]);
  return zipSync(Object.fromEntries(entries), { level: 0 });
}

function readme({ files, parallelism, sparkVersion }: SparkProject): string {
  const hasData = files.length > 0;
  const jar = `${hasData ? "../" : ""}target/${PROJECT_NAME}.jar`;
  const data = `
The program reads its input from the folder that it is run in, which is \`${DATA}\`. On a cluster, put those files where every worker can read them, such as HDFS or S3, and change the paths in the program.
`;
  return `# ${PROJECT_NAME}

A Spark application, exported from Shuffleboard. It needs Java 17, Maven and Spark ${sparkVersion}; \`pip install pyspark==${sparkVersion}\` is one way to get \`spark-submit\`.

\`\`\`sh
mvn package
${hasData ? `cd ${DATA}\n` : ""}spark-submit --master "local[${parallelism}]" ${jar}
\`\`\`

For a cluster, name its master instead, such as \`spark://HOST:7077\` or \`yarn\`. What tasks print then goes to their executors' logs.
${hasData ? data : ""}
For another Spark, build with its versions:

\`\`\`sh
mvn clean package -Dspark.version=3.5.6 -Dscala.version=2.12.18 -Dscala.binary.version=2.12
\`\`\`
`;
}

function pom({ mainClass, sparkVersion, scalaVersion }: SparkProject): string {
  const escaped = mainClass.replace(/[<>&]/g, (c) => `&#${c.charCodeAt(0)};`);
  const provided = (group: string, artifact: string, version: string) => `
    <dependency>
      <groupId>${group}</groupId>
      <artifactId>${artifact}</artifactId>
      <version>\${${version}.version}</version>
      <scope>provided</scope>
    </dependency>`;
  const dependencies = [
    provided("org.scala-lang", "scala-library", "scala"),
    ...["core", "sql"].map((module) =>
      provided(
        "org.apache.spark",
        `spark-${module}_\${scala.binary.version}`,
        "spark",
      ),
    ),
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>${PROJECT_NAME}</artifactId>
  <version>1.0</version>

  <properties>
    <spark.version>${sparkVersion}</spark.version>
    <scala.version>${scalaVersion}</scala.version>
    <scala.binary.version>${scalaVersion.replace(/\.\d+$/, "")}</scala.binary.version>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- spark-submit brings these, so they stay out of the jar. -->
  <dependencies>${dependencies.join("")}
  </dependencies>

  <build>
    <finalName>${PROJECT_NAME}</finalName>
    <plugins>
      <plugin>
        <groupId>net.alchim31.maven</groupId>
        <artifactId>scala-maven-plugin</artifactId>
        <version>4.9.10</version>
        <configuration>
          <recompileMode>all</recompileMode>
          <checkMultipleScalaVersions>false</checkMultipleScalaVersions>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifest>
              <mainClass>${escaped}</mainClass>
            </manifest>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
`;
}
