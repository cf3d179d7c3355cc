using HotChocolate;
using HotChocolate.Resolvers;
using SpringQms.Quality.Audit;
using SpringQms.Quality.Lots;

namespace SpringQms.Server.Platform.GraphQL;

internal static class PastLots
{
    public const string State = "pastLot";

    /// <summary>The moment that this very lot was read as of; null for the present.</summary>
    public static DateTimeOffset? MomentOf(this IResolverContext context, Lot lot)
    {
        var past = context.GetScopedStateOrDefault<Past<Lot>?>(State);
        return ReferenceEquals(past?.State, lot) ? past?.Moment : null;
    }
}
