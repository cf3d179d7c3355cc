using System.Diagnostics;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Hosting;

/// <summary>Logs each request and turns a failure into an answer. Queries, headers and bodies may hold secrets, and are left out.</summary>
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
            var rebuff = Rebuff.For(failure);
            if (rebuff.Status >= StatusCodes.Status500InternalServerError)
            {
                Failed(failure, http.Request.Method, http.Request.Path);
            }

            await rebuff.ExecuteAsync(http);
        }

        if (logger.IsEnabled(LogLevel.Information) && !http.IsForHealth())
        {
            var (user, milliseconds) = (
                http.Features.Get<Actor>()?.Name ?? "-",
                (long)Stopwatch.GetElapsedTime(start).TotalMilliseconds
            );
            Answered(http.Request.Method, http.Request.Path, user, http.Response.StatusCode, milliseconds);
        }
    }

    [LoggerMessage(LogLevel.Error, "{Method} {Path} failed.")]
    private partial void Failed(Exception failure, string method, PathString path);

    [LoggerMessage(LogLevel.Information, "{Method} {Path} by {User}: {Status} in {Milliseconds} ms")]
    private partial void Answered(string method, PathString path, string user, int status, long milliseconds);
}
