using System.Globalization;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Quality;
using SpringQms.Quality.Feed;
using SpringQms.Server.Platform.GraphQL;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Feed;

/// <summary>The feed as flat JSON, for an ERP that has an HTTP client and no GraphQL.</summary>
internal static class ChangesRoute
{
    public static void MapChanges(this IEndpointRouteBuilder routes) => routes.MapGet("/changes", ReadAsync);

    private static async Task<IResult> ReadAsync(
        string? after,
        string? first,
        LotFeed feed,
        CancellationToken cancellation
    )
    {
        var size = Connections.UsualSize;
        var isNumber = first is null || int.TryParse(first, NumberStyles.None, CultureInfo.InvariantCulture, out size);
        if (!isNumber || size is < 1 or > Connections.MaxSize)
        {
            var cause = Translate($"must be a whole number from 1 to {Connections.MaxSize}");
            return new RequestRefusal(
                StatusCodes.Status400BadRequest,
                new Fault(InputCodes.OutOfRange, "first", cause)
            );
        }

        var read = await feed.ReadAsync(after, size, cancellation);
        if (read.Value is { } page)
        {
            return Results.Json(new Answer(page.Changes, page.Cursor, page.HasMore), Json.Full);
        }

        var isUnknown = read.Faults[0].Code == RuleCodes.UnknownCursor;
        return new RequestRefusal(
            isUnknown ? StatusCodes.Status409Conflict : StatusCodes.Status400BadRequest,
            read.Faults
        );
    }

    private sealed record Answer(IReadOnlyList<LotChange> Changes, string EndCursor, bool HasNextPage);
}
