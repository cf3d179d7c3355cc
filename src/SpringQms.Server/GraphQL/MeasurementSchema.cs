using HotChocolate;
using HotChocolate.Execution.Configuration;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Calculations.Process;
using SpringQms.Calculations.Statistics;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Measurements;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Recall;
using SpringQms.Quality.Trials;

namespace SpringQms.Server.GraphQL;

internal static class MeasurementSchema
{
    public static IRequestExecutorBuilder AddMeasurements(this IRequestExecutorBuilder schema) =>
        schema
            .AddObjectType<Measurement>(type =>
                type.Ignore(one => one.PartId).Ignore(one => one.Place).Ignore(one => one.Touched)
            )
            .AddTypeExtension<MeasurementFields>()
            .AddTypeExtension<PartMeasurements>()
            .AddTypeExtension<LotMeasurements>()
            .AddTypeExtension<GaugeMeasurements>();

    public static async Task<Connection<Measurement>> PageAsync(
        this IQueryable<Measurement> all,
        IResolverContext context
    ) =>
        (await all.InOrderAsync(context.Slice(), context.RequestAborted)).ToConnection(context.Slice(), one =>
            one.Place
        );
}

[ExtendObjectType<Measurement>]
internal sealed class MeasurementFields
{
    /// <summary>The part, as it stands now.</summary>
    public Task<Part?> GetPartAsync(
        [Parent] Measurement measurement,
        PartLoader parts,
        CancellationToken cancellation
    ) => parts.LoadAsync(measurement.PartId, cancellation);
}

[ExtendObjectType<Part>]
internal sealed class PartMeasurements
{
    /// <summary>Every reading of its trials and lots against the limits then in force, oldest first.</summary>
    /// <param name="characteristic">Only the entries that measured this.</param>
    [UsePaging]
    public Task<Connection<Measurement>> GetMeasurementsAsync(
        [Parent] Part part,
        string? characteristic,
        IResolverContext context,
        IQuerySession session
    ) => session.MeasurementsOf(part, characteristic).PageAsync(context);

    /// <summary>The capability and the control chart of one characteristic, from the latest 1,000 inspections of its lots.</summary>
    /// <param name="characteristic">As in a reading.</param>
    /// <param name="options">Which inspections, and how.</param>
    public async Task<Capability?> GetCapabilityAsync(
        [Parent] Part part,
        string characteristic,
        StudyOptions? options,
        IQuerySession session,
        CancellationToken cancellation
    ) => (await session.CapabilityAsync(part, characteristic, options ?? new(), cancellation)).OrErrors();

    /// <summary>The mandrel and the length to coil that earlier trials of like springs point to, beside the RTM's table value.</summary>
    public async Task<Proposal?> GetProposalAsync(
        [Parent] Part part,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        part is { Verification: { } verification, CoilingPlan: { } plan }
            ? await session.ProposeAsync(part.Kind, verification, plan, cancellation)
            : null;
}

[ExtendObjectType<Lot>]
internal sealed class LotMeasurements
{
    /// <summary>Its inspections with every reading, oldest first.</summary>
    [UsePaging]
    public Task<Connection<Measurement>> GetMeasurementsAsync(
        [Parent] Lot lot,
        IResolverContext context,
        IQuerySession session
    ) => session.MeasurementsOf(lot).PageAsync(context);
}

[ExtendObjectType<Gauge>]
internal sealed class GaugeMeasurements
{
    /// <summary>All that it measured, oldest first.</summary>
    [UsePaging]
    public Task<Connection<Measurement>> GetMeasurementsAsync(
        [Parent] Gauge gauge,
        IResolverContext context,
        IQuerySession session
    ) => session.Query<Measurement>().TouchedBy(gauge.Id).PageAsync(context);

    /// <summary>What it measured between a failed calibration and the last good one before that, oldest first.</summary>
    [UsePaging]
    public Task<Connection<Measurement>> GetSuspectMeasurementsAsync(
        [Parent] Gauge gauge,
        IResolverContext context,
        IQuerySession session
    ) => session.SuspectMeasurementsOf(gauge).PageAsync(context);
}
