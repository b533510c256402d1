package dev.provisor.cli;

import dev.provisor.actors.Endpoint;
import dev.provisor.actors.WorkerService;
import dev.provisor.keys.Require;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "worker",
    description = "Lend this machine to the runs that listen at an address, until stopped.",
    sortOptions = false)
final class WorkerCommand implements Callable<Integer> {
  private final Console console;
  private final Signals signals;

  @Option(
      names = "--join",
      paramLabel = "HOST:PORT",
      required = true,
      description = "The address that the run gives to --listen.")
  private String join = "";

  @Mixin private WorkerOptions machine = new WorkerOptions();

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "Where the other machines reach this one. Default: any free port.")
  private int port;

  WorkerCommand(Console console, Signals signals) {
    this.console = console;
    this.signals = signals;
  }

  @Override
  public Integer call() throws InterruptedException {
    Require.between(port, 0, 65535, "--port");
    WorkerService service =
        new WorkerService(
            Endpoint.parse(join, machine.keys()),
            new WorkerService.Capacity(machine.workers(1), machine.kernel(), port),
            console::say);
    signals.onSignal(service::stop);
    service.serve();
    return Exit.INTERRUPTED;
  }
}
