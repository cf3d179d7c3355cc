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
        PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP];
        registrations = Array.ConvertAll(signals, signal => PosixSignalRegistration.Create(signal, Stop));
    }

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        Array.ForEach(registrations, registration => registration.Dispose());
        source.Dispose();
    }

    private void Stop(PosixSignalContext context)
    {
        context.Cancel = true;
        source.Cancel();
    }
}
