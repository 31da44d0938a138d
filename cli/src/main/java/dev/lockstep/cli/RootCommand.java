package dev.lockstep.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** What all commands share. */
@Command(
    name = "lockstep",
    description =
        "Runs JavaScript on an executable semantics and on real engines, and says who is wrong and why.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = RootCommand.Version.class,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:The job is done. Divergences alone are no failure",
      "1:A finding, such as a regression or a match of --fail-on",
      "2:Wrong usage, or input that cannot be used",
      "3:The job broke: an engine would not start, the disk is full"
    })
final class RootCommand {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      var build = new Properties();
      try (InputStream in =
          Main.class.getResourceAsStream(
              "/META-INF/maven/dev.lockstep/lockstep-cli/pom.properties")) {
        if (in != null) {
          build.load(in);
        }
      }
      return new String[] {"lockstep " + build.getProperty("version", "(not packaged)")};
    }
  }
}
