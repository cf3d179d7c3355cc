using System.Diagnostics;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Platform.Hosting;

/// <summary>
/// Logs each request and turns a failure into an answer. Queries, headers and bodies may hold secrets, and are left
/// out.
/// </summary>
internal sealed partial class RequestLog(RequestDelegate next, ILogger<RequestLog> logger)
{
    public async Task InvokeAsync(HttpContext http)
    {
        var start = Stopwatch.GetTimestamp();
        try
        {
            await next(http);
        }
        catch (Exception failure) when (!http.RequestAborted.IsCancellationRequested && !http.Response.HasStarted)
        {
            var refusal = RequestRefusal.For(failure);
            if (refusal.Status >= StatusCodes.Status500InternalServerError)
            {
                Failed(failure, http.Request.Method, http.Request.Path);
            }

            await refusal.ExecuteAsync(http);
        }

        if (logger.IsEnabled(LogLevel.Information) && !http.IsForHealth())
        {
            var user = http.Features.Get<Actor>()?.Name ?? "-";
            var milliseconds = (long)Stopwatch.GetElapsedTime(start).TotalMilliseconds;
            Answered(http.Request.Method, http.Request.Path, user, http.Response.StatusCode, milliseconds);
        }
    }

    [LoggerMessage(LogLevel.Error, "{Method} {Path} failed.")]
    private partial void Failed(Exception failure, string method, PathString path);

    [LoggerMessage(LogLevel.Information, "{Method} {Path} by {User}: {Status} in {Milliseconds} ms")]
    private partial void Answered(string method, PathString path, string user, int status, long milliseconds);
}
