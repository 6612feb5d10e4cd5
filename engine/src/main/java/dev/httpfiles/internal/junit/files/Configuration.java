package dev.httpfiles.internal.junit.files;

import dev.httpfiles.internal.junit.tool.BuildTool;
import dev.httpfiles.internal.settings.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import org.junit.platform.engine.ConfigurationParameters;

/** Takes our settings out of the platform's configuration. */
public final class Configuration {
  private Configuration() {}

  /** By name, without the prefix. */
  public static Map<String, String> read(
      ConfigurationParameters parameters, BuildTool tool, ClassLoader loader) {
    Map<String, String> values = new TreeMap<>();
    for (String key : keys(parameters, tool, loader)) {
      if (key.startsWith(Setting.PREFIX)) {
        parameters
            .get(key)
            .ifPresent(value -> values.put(key.substring(Setting.PREFIX.length()), value));
      }
    }
    return values;
  }

  private static Set<String> keys(
      ConfigurationParameters parameters, BuildTool tool, ClassLoader loader) {
    try {
      return parameters.keySet();
    } catch (AbstractMethodError | NoSuchMethodError launcherOfSurefire2) {
      Properties file = new Properties();
      try (InputStream in = loader.getResourceAsStream("junit-platform.properties")) {
        if (in != null) {
          file.load(in);
        }
      } catch (IOException failure) {
        throw new UncheckedIOException("cannot read junit-platform.properties", failure);
      }
      Set<String> keys = new HashSet<>(file.stringPropertyNames());
      keys.addAll(tool.ownParameters());
      return keys;
    }
  }
}
