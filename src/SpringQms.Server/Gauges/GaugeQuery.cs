using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using Marten;
using SpringQms.Calculations.Statistics;
using SpringQms.Quality.Gauges;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Gauges;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class GaugeQuery
{
    /// <summary>A gauge, or null if there is none of that number.</summary>
    /// <param name="number">Its number.</param>
    public Task<Gauge?> GetGaugeAsync(string number, IQuerySession session, CancellationToken cancellation) =>
        session.LoadAsync<Gauge>(Gauge.IdOf(number), cancellation);

    /// <summary>Repeatability and reproducibility, by analysis of variance and by ranges. Nothing is stored.</summary>
    /// <param name="readings">Every appraiser measures every part equally often.</param>
    /// <param name="tolerance">The width of the tolerance that the gauge is to judge.</param>
    public GaugeStudy? AnalyseGaugeStudy(IReadOnlyList<StudyReading> readings, double? tolerance) =>
        GaugeStudy.Of(readings, tolerance).OrErrors();

    /// <summary>Cg and Cgk from the readings of one reference. Nothing is stored.</summary>
    /// <param name="study">The reference, the tolerance and the readings.</param>
    public TypeOneStudy? AnalyseTypeOneStudy(TypeOneReadings study) => TypeOneStudy.Of(study).OrErrors();

    /// <summary>Gauges and testers, in the order of their numbers.</summary>
    [UsePaging]
    public Task<Connection<Gauge>> GetGaugesAsync(IResolverContext context, IQuerySession session) =>
        session.Query<Gauge>().PageByIdAsync(context, gauge => gauge.Id);
}
