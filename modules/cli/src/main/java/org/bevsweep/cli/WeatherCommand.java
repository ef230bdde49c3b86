package org.bevsweep.cli;

import picocli.CommandLine.Command;

@Command(
        name = "weather",
        description = "Make, bring in and look at weather years.",
        subcommands = {
            WeatherGenerateCommand.class,
            WeatherImportCommand.class,
            WeatherInspectCommand.class,
        })
final class WeatherCommand {}
