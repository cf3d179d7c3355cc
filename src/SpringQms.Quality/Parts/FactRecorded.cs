using Microsoft.Extensions.DependencyInjection;
using SpringQms.Quality.Store;
using Wolverine.Attributes;
using Wolverine.ErrorHandling;
using Wolverine.Runtime;
using Wolverine.Runtime.Handlers;

namespace SpringQms.Quality.Parts;

/// <summary>Goes through the durable outbox with every fact that awaits a calculation. It may wait there across an upgrade, hence the fixed name.</summary>
[MessageIdentity("fact-recorded")]
public sealed record FactRecorded(string PartId);

internal sealed class FactRecordedHandler : MessageHandler<FactRecorded>
{
    /// <summary>A reaction is never given up: it is tried again at once, then at growing intervals for as long as it takes.</summary>
    public static void Retry(IWithFailurePolicies policies) => policies.OnAnyException()
        .RetryWithCooldown(TimeSpan.FromMilliseconds(100), TimeSpan.FromMilliseconds(500), TimeSpan.FromSeconds(2))
        .Then.ScheduleRetryIndefinitely(TimeSpan.FromSeconds(5), TimeSpan.FromSeconds(30), TimeSpan.FromMinutes(5));

    protected override Task HandleAsync(FactRecorded message, MessageContext context, CancellationToken cancellation) =>
        context.Runtime.Services.GetRequiredService<Commands>().ReactAsync(message, cancellation);
}

/// <summary>Hears of each change to a part once it is stored.</summary>
public interface IPartObserver
{
    ValueTask ChangedAsync(string partId);
}
