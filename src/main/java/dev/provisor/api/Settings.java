package dev.provisor.api;

import dev.provisor.actors.Endpoint;
import dev.provisor.random.Kernel;
import dev.provisor.report.CsvStyle;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** How a study is to be run. */
record Settings(
    int workers,
    Kernel kernel,
    Optional<Output> output,
    Optional<Endpoint> endpoint,
    Consumer<Progress> progress,
    Consumer<String> notices) {

  record Output(Path folder, CsvStyle csv, boolean fresh) {}
}
