package org.bevsweep.cli;

import picocli.CommandLine.Command;

@Command(
        name = "profiles",
        description = "Make and look at pools of car profiles.",
        subcommands = {
            ProfilesGenerateCommand.class,
            ProfilesInspectCommand.class,
        })
final class ProfilesCommand {}
