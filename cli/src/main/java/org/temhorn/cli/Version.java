package org.temhorn.cli;

import picocli.CommandLine.IVersionProvider;

/** The release, as the build wrote it into the jar's manifest. */
final class Version implements IVersionProvider {
  @Override
  public String[] getVersion() {
    String version = Version.class.getPackage().getImplementationVersion();
    return new String[] {"temhorn " + (version == null ? "(unpackaged)" : version)};
  }
}
