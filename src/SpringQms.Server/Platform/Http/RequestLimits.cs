using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Http.Features;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Sheets;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Platform.Http;

/// <summary>Keeps one user, or one runaway program, from taking the whole node. Each node counts for itself.</summary>
internal sealed class RequestLimits(int requestsPerMinute) : IDisposable
{
    /// <summary>The largest file in base64, with room for what goes with it.</summary>
    public const int RequestBytes = SheetLimits.MaxBytes / 3 * 4 + (1 << 20);

    /// <summary>Room for the most readings that one call may hold.</summary>
    public const int UsualBytes = 4 << 20;

    public const int AtOnce = 200;

    // Well below the 40 connections to the database, which all users share.
    private const int Working = 12;

    // Checking a password takes about a tenth of a second of one core.
    private const int StrangersBytes = 64 << 10;
    private const int StrangersPerMinute = 300;

    private readonly PartitionedRateLimiter<string> users = PerMinute(requestsPerMinute);
    private readonly PartitionedRateLimiter<string> strangers = PerMinute(StrangersPerMinute);
    private readonly PartitionedRateLimiter<string> running = PartitionedRateLimiter.Create(
        (string name) => RateLimitPartition.GetConcurrencyLimiter(name, _ => new() { PermitLimit = AtOnce })
    );

    private readonly PartitionedRateLimiter<string> working = PartitionedRateLimiter.Create(
        (string name) =>
            RateLimitPartition.GetConcurrencyLimiter(name, _ => new() { PermitLimit = Working, QueueLimit = AtOnce })
    );

    public static RequestRefusal TooMany { get; } = Wait(Translate($"{AtOnce} requests at once"));

    public static Fault TooLong { get; } =
        new(
            "UNAVAILABLE",
            null,
            Translate(
                "The request took more than a minute, and was stopped. Check whether your change was saved "
                    + "before you repeat it."
            )
        );

    public static RequestRefusal TooLarge { get; } =
        new(
            StatusCodes.Status413PayloadTooLarge,
            "TOO_LARGE",
            Translate(
                "Nothing was saved, because too much was sent. A file may be up to 20 MB. A whole request "
                    + "may be 29 MB with a file, 4 MB without one, and 64 kB before sign-in."
            )
        );

    public async Task EnforceAsync(HttpContext http, RequestDelegate next)
    {
        var user = http.Features.Get<Actor>();
        var bytes = user is null ? StrangersBytes : BytesFor(http);
        if (http.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } body)
        {
            body.MaxRequestBodySize = bytes;
        }

        if (IsForGraphQL(http) && HttpMethods.IsPost(http.Request.Method) && http.Request.ContentLength is null)
        {
            http.Request.EnableBuffering(bufferThreshold: RequestBytes); // So that its length can be told.
        }

        using var place = user is null ? null : running.AttemptAcquire(user.Name);
        var refusal = http.Request.ContentLength > bytes ? TooLarge : Admit(http, user, place);
        if (refusal is { Status: StatusCodes.Status429TooManyRequests })
        {
            http.Response.Headers.RetryAfter = "1";
        }

        await (refusal?.ExecuteAsync(http) ?? InTurnAsync(http, user, next));

        // A body of unstated length is cut off as it is read, and the routes then give the bare status.
        if (http.Response is { StatusCode: StatusCodes.Status413PayloadTooLarge, HasStarted: false })
        {
            await TooLarge.ExecuteAsync(http);
        }
    }

    public static long BytesRead(HttpRequest request) =>
        request.ContentLength ?? (request.Body.CanSeek ? request.Body.Length : 0);

    /// <summary>
    /// Waits behind the same user's other work, and nobody else's. A page's query has its page's turn.
    /// </summary>
    public async ValueTask<RateLimitLease?> TakeTurnForOperationAsync(
        HttpContext? http,
        Actor user,
        CancellationToken cancellation
    ) =>
        http is null || IsForGraphQL(http)
            ? await working.AcquireAsync(user.Name, cancellationToken: cancellation)
            : null;

    /// <summary>Null while the user is within the limit.</summary>
    public RequestRefusal? Count(Actor user) =>
        users.AttemptAcquire(user.Name).IsAcquired
            ? null
            : Wait(Translate($"{requestsPerMinute} requests a minute for one user"));

    public static RequestRefusal Wait(Text limit) =>
        new(
            StatusCodes.Status429TooManyRequests,
            "TOO_MANY_REQUESTS",
            Translate($"The limit is {limit}. Try again shortly.")
        );

    public void Dispose()
    {
        users.Dispose();
        strangers.Dispose();
        running.Dispose();
        working.Dispose();
    }

    private static bool IsForGraphQL(HttpContext http) => http.Request.Path.StartsWithSegments("/graphql");

    // Whether GraphQL holds a file is known only once it is read.
    private static int BytesFor(HttpContext http) =>
        IsForGraphQL(http) || http.GetEndpoint()?.Metadata.GetMetadata<TakesFilesAttribute>() is not null
            ? RequestBytes
            : UsualBytes;

    // A subscription is a long request that does little, so GraphQL takes a turn for each operation instead.
    private async Task InTurnAsync(HttpContext http, Actor? user, RequestDelegate next)
    {
        using var turn =
            user is null || IsForGraphQL(http)
                ? null
                : await working.AcquireAsync(user.Name, cancellationToken: http.RequestAborted);
        await (turn is { IsAcquired: false } ? TooMany.ExecuteAsync(http) : next(http));
    }

    private RequestRefusal? Admit(HttpContext http, Actor? user, RateLimitLease? place)
    {
        if (place is { IsAcquired: false })
        {
            return TooMany;
        }

        if (user is not null)
        {
            return Count(user);
        }

        var isWithinLimit =
            (HttpMethods.IsGet(http.Request.Method) && !http.WebSockets.IsWebSocketRequest)
            || strangers.AttemptAcquire($"{http.Connection.RemoteIpAddress}").IsAcquired;
        return isWithinLimit ? null : Wait(Translate($"{StrangersPerMinute} sign-ins a minute from one address"));
    }

    // A minute's allowance may be spent at once, and comes back evenly.
    private static PartitionedRateLimiter<string> PerMinute(int most) =>
        PartitionedRateLimiter.Create((string key) => RateLimitPartition.GetTokenBucketLimiter(key, _ => new()
                    {
                        TokenLimit = most,
                        TokensPerPeriod = most,
                        ReplenishmentPeriod = TimeSpan.FromMinutes(1),
                        AutoReplenishment = false,
                    }));
}
