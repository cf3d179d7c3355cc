using SpringQms.Quality.Routes;

namespace SpringQms.Server.Lots;

internal static class ChargeSettings
{
    /// <summary>Each setting that any of the operations has, with its limits only if they all agree.</summary>
    public static IReadOnlyList<RouteSetting> Of(IEnumerable<RouteOperation> operations) =>
        [
            .. from setting in operations.SelectMany(operation => operation.Settings)
            group setting by setting.Key into same
            let isAgreed = same.DistinctBy(one => (one.Lower, one.Upper)).Count() == 1
            select isAgreed ? same.First() : same.First() with { Lower = null, Upper = null },
        ];
}
