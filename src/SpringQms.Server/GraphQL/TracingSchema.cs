using GreenDonut;
using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Calculations.Process;
using SpringQms.Quality.Catalogue;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Store;
using SpringQms.Quality.Trials;
using SpringQms.Quality.WireLots;

namespace SpringQms.Server.GraphQL;

/// <summary>Wire lots, gauges and machines: where a recall starts.</summary>
internal static class TracingSchema
{
    public static IRequestExecutorBuilder AddTracing(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<TrialRecord>(type =>
                type.Ignore(trial => trial.PartId)
                    .Ignore(trial => trial.Touched)
                    .Ignore(trial => trial.Likeness)
                    .Ignore(trial => trial.Index)
                    .Ignore(trial => trial.At)
            )
            .AddObjectType<MachineRecall>()
            .AddObjectType<WireLotPayload>()
            .AddObjectType<GaugePayload>()
            .AddTypeExtension<TracingQuery>()
            .AddTypeExtension<TracingMutation>()
            .AddTypeExtension<PartWire>()
            .AddTypeExtension<RecallFields>()
            .AddHistory<WireLot>(wire => wire.Updated)
            .AddHistory<Gauge>(gauge => gauge.Updated)
            .AddDataLoader<WireLotLoader>();
}

/// <summary>What was made on a machine.</summary>
/// <param name="Id">Its key.</param>
internal sealed record MachineRecall(string Id) : ITraceable;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class TracingQuery
{
    /// <summary>A wire lot, or null if none of that number has been named.</summary>
    /// <param name="number">Its number.</param>
    public Task<WireLot?> GetWireLotAsync(string number, WireLotLoader wires, CancellationToken cancellation) =>
        wires.LoadAsync(WireLot.IdOf(number), cancellation);

    /// <summary>Wire lots, in the order of their numbers.</summary>
    [UsePaging]
    public Task<Connection<WireLot>> GetWireLotsAsync(IResolverContext context, IQuerySession session) =>
        session.Query<WireLot>().PageByIdAsync(context, wire => wire.Id);

    /// <summary>A gauge, or null if there is none of that number.</summary>
    /// <param name="number">Its number.</param>
    public Task<Gauge?> GetGaugeAsync(string number, IQuerySession session, CancellationToken cancellation) =>
        session.LoadAsync<Gauge>(Gauge.IdOf(number), cancellation);

    /// <summary>Gauges and testers, in the order of their numbers.</summary>
    [UsePaging]
    public Task<Connection<Gauge>> GetGaugesAsync(IResolverContext context, IQuerySession session) =>
        session.Query<Gauge>().PageByIdAsync(context, gauge => gauge.Id);

    /// <summary>What was made on a machine.</summary>
    /// <param name="name">The machine, as trials and lots name it.</param>
    public MachineRecall GetMachine(string name) => new(CatalogueItem.IdOfMachine(name));
}

/// <summary>The answer to a command on a wire lot.</summary>
/// <param name="WireLot">The wire lot after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record WireLotPayload(WireLot? WireLot, IReadOnlyList<IRefusal>? Errors);

/// <summary>The answer to a command on a gauge.</summary>
/// <param name="Gauge">The gauge after the command; null if it was refused.</param>
/// <param name="Errors">Every reason for refusal; null if it was accepted.</param>
internal sealed record GaugePayload(Gauge? Gauge, IReadOnlyList<IRefusal>? Errors);

[ExtendObjectType(OperationTypeNames.Mutation)]
internal sealed class TracingMutation
{
    /// <summary>Registers a wire lot, or records its certificate. For a TECHNOLOGIST or an INSPECTOR.</summary>
    public Task<WireLotPayload> RegisterWireLotAsync(RegisterWireLot input, IResolverContext context) =>
        context.ExecuteAsync(input, (wire, errors) => new WireLotPayload(wire, errors));

    /// <summary>Registers a gauge or a tester. For an INSPECTOR.</summary>
    public Task<GaugePayload> RegisterGaugeAsync(RegisterGauge input, IResolverContext context) =>
        RunAsync(input, context);

    /// <summary>Records a gauge's calibration. For an INSPECTOR.</summary>
    public Task<GaugePayload> RecordCalibrationAsync(RecordCalibration input, IResolverContext context) =>
        RunAsync(input, context);

    private static Task<GaugePayload> RunAsync(Command<Gauge> command, IResolverContext context) =>
        context.ExecuteAsync(command, (gauge, errors) => new GaugePayload(gauge, errors));
}

[ExtendObjectType<Part>]
internal sealed class PartWire
{
    /// <summary>How a wire lot's certificate suits this revision, with the settings for that wire; null without a certificate.</summary>
    /// <param name="wireLot">The wire lot's number.</param>
    public async Task<WireFit?> GetWireFitAsync(
        [Parent] Part part,
        string wireLot,
        WireLotLoader wires,
        CancellationToken cancellation
    ) =>
        part.Verification is { } verification
        && await wires.LoadAsync(WireLot.IdOf(wireLot), cancellation) is { Certificate: { } certificate }
            ? WireFit.Of(part.Drawing, verification, certificate, part.Library)
            : null;
}

internal sealed class WireLotLoader(IDocumentStore store, IBatchScheduler scheduler, DataLoaderOptions options)
    : DocumentLoader<WireLot>(store, wire => wire.Id, scheduler, options);
