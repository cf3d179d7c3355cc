using GreenDonut;
using HotChocolate;
using HotChocolate.Resolvers;
using HotChocolate.Types;
using HotChocolate.Types.Pagination;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Server.Measurements;
using SpringQms.Server.Platform.GraphQL;

namespace SpringQms.Server.Reports;

[ExtendObjectType<Nonconformance>]
internal sealed class NonconformanceFields
{
    /// <summary>The part that it concerns, as that stands now.</summary>
    public Task<Part> GetPartAsync([Parent] Nonconformance report, PartLoader parts, CancellationToken cancellation) =>
        parts.LoadRequiredAsync(report.PartId, cancellation);
}

[ExtendObjectType<Part>]
internal sealed class PartNonconformances
{
    /// <summary>The reports of all its revisions and lots, oldest first.</summary>
    [UsePaging]
    public Task<Connection<Nonconformance>> GetNonconformancesAsync(
        [Parent] Part part,
        IResolverContext context,
        NonconformanceLoader reports,
        CancellationToken cancellation
    ) =>
        context.PageAsync(
            part.Reports,
            numbers => reports.LoadAsOfAsync(numbers.Select(Nonconformance.IdOf), part.AsOf, cancellation),
            report => report.Number
        );
}
