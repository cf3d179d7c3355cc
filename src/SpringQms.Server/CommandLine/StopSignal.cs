using System.Runtime.InteropServices;

namespace SpringQms.Server.CommandLine;

/// <summary>
/// Turns Ctrl+C, SIGTERM and a closed terminal into an orderly stop, from before PostgreSQL starts until after it has
/// stopped.
/// </summary>
internal sealed class StopSignal : IDisposable
{
    private readonly CancellationTokenSource source;
    private readonly PosixSignalRegistration[] registrations;

    public StopSignal(CancellationToken cancellation = default)
    {
        source = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        registrations =
        [
            .. new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP }.Select(signal =>
                PosixSignalRegistration.Create(signal, context =>
                {
                    context.Cancel = true;
                    source.Cancel();
                })
            ),
        ];
    }

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }
}
