using JasperFx;
using JasperFx.CodeGeneration;
using SpringQms.Quality.Recall;
using Wolverine;
using Wolverine.ErrorHandling;
using static System.TimeSpan;

namespace SpringQms.Quality.Reacting;

/// <summary>How a fact reaches its handler, whichever node dies and whatever fails.</summary>
internal static class Messaging
{
    public static void Configure(WolverineOptions options, bool isOnlyNode)
    {
        options.ServiceName = "springqms";
        options.ApplicationAssembly = typeof(Messaging).Assembly;
        options.AutoBuildMessageStorageOnStartup = AutoCreate.None;

        // The handlers are written out by hand, so no code is generated and no compiler is shipped.
        options.CodeGeneration.TypeLoadMode = TypeLoadMode.Static;
        options.Discovery.DisableConventionalDiscovery();
        options.AddMessageHandler(new FactRecordedHandler());
        options.PublishMessage<FactRecorded>().ToLocalQueue(FactRecorded.Queue);
        options.AddMessageHandler(new SourceChangedHandler());
        options.PublishMessage<SourceChanged>().ToLocalQueue(SourceChanged.Queue).Sequential();
        options.AddMessageHandler(new EventCommittedHandler());
        options.PublishMessage<EventCommitted>().ToLocalQueue(EventCommitted.Queue);
        options.MetadataRules.Add(new IdFromFact());
        options.Policies.UseDurableLocalQueues();
        Coordinate(options.Durability, isOnlyNode);

        // An outage is waited out. Any other failure ends as a dead letter, which is kept until a retry succeeds.
        options
            .Policies.OnException<ReactionException>(error => error.MayPass)
            .RetryWithCooldown(FromMilliseconds(100), FromSeconds(1), FromSeconds(2))
            .Then.ScheduleRetryIndefinitely(FromSeconds(5), FromSeconds(30));
        options
            .Policies.OnException<ReactionException>(error => !error.MayPass)
            .RetryWithCooldown(FromMilliseconds(100), FromMilliseconds(500), FromSeconds(2))
            .Then.ScheduleRetry(FromSeconds(2))
            .Then.MoveToErrorQueue();

        // Wolverine sends its own messages anew every few seconds, so retries of them would pile up without end.
        options.Policies.OnException(error => error is not ReactionException).Discard();
    }

    // A reaction that is delivered twice appends nothing, so taking a slow node for dead does no harm, and the times
    // can be short.
    private static void Coordinate(DurabilitySettings durability, bool isOnlyNode)
    {
        // An only node takes over at its start whatever a killed one has left.
        durability.Mode = isOnlyNode ? DurabilityMode.Solo : DurabilityMode.Balanced;
        durability.FirstHealthCheckExecution = FromSeconds(1);
        durability.HealthCheckPollingTime = FromSeconds(2);
        durability.StaleNodeTimeout = FromSeconds(10);
        durability.ScheduledJobFirstExecution = FromSeconds(1);
        durability.ScheduledJobPollingTime = FromSeconds(2);
        durability.OrphanedMessageSweepPollingTime = FromSeconds(2);

        // When the answer to a commit is lost, the message is stored, but the living node that owns it never hears of
        // it.
        durability.InboxStaleTime = FromSeconds(30);

        // Wolverine would count its messages on the leader alone, and whether or not anyone listens.
        durability.DurabilityMetricsEnabled = false;
        durability.NodeAssignmentHealthCheckTracingEnabled = false;
    }

    private sealed class IdFromFact : IEnvelopeRule
    {
        public void Modify(Envelope envelope) =>
            envelope.Id = (envelope.Message as FactRecorded)?.EnvelopeId ?? envelope.Id;
    }
}
