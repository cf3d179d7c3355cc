using System.Diagnostics;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Documents.Papers;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.Http;

/// <summary>
/// The refusal of a whole request: a page for a browser, and for a program the shape of a GraphQL error, so that it
/// reads only one.
/// </summary>
internal sealed record RequestRefusal(int Status, params IReadOnlyList<Fault> Faults) : IResult
{
    public RequestRefusal(int status, string code, Text cause)
        : this(status, new Fault(code, null, cause)) { }

    public Fault Fault => Faults[0];

    /// <summary>What a client may know of an exception.</summary>
    public static RequestRefusal For(Exception failure)
    {
        var trace = Activity.Current?.TraceId.ToString() ?? "-";
        return failure switch
        {
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => RequestLimits.TooLarge,
            BadHttpRequestException bad => new(bad.StatusCode, InputCodes.Unreadable, Unreadable(bad)),
            MissingFontException font => new(
                StatusCodes.Status503ServiceUnavailable,
                "NO_FONT",
                Text.Untranslated(font.Message)
            ),
            IssuerException => new(
                StatusCodes.Status503ServiceUnavailable,
                "UNAVAILABLE",
                Translate("The identity provider does not answer. Try again later, or tell an administrator.")
            ),
            _ when Outage.IsFullDisk(failure) => new(
                StatusCodes.Status503ServiceUnavailable,
                "UNAVAILABLE",
                Translate("The database's disk is full. Tell an administrator, and repeat the step once there is room.")
            ),
            _ when Outage.Caused(failure) => new(
                StatusCodes.Status503ServiceUnavailable,
                "UNAVAILABLE",
                Translate(
                    "The database does not answer. Your change may not have been saved: send the same "
                        + "request again in a moment."
                )
            ),
            _ => new(
                StatusCodes.Status500InternalServerError,
                "INTERNAL",
                Translate(
                    $"The server failed; its log has the cause under trace {trace}. "
                        + $"Look at the record's history before you repeat the step."
                )
            ),
        };
    }

    /// <summary>ASP.NET gives its reason in English only.</summary>
    private static Text Unreadable(BadHttpRequestException bad)
    {
        var text = Translate("The request cannot be read.");
        return text with { En = $"{text.En} {bad.Message}" };
    }

    public Task ExecuteAsync(HttpContext httpContext)
    {
        var errors = Faults.Select(fault => new
        {
            message = fault.Message.En,
            extensions = new { code = fault.Code, messageRu = fault.Message.Ru },
        });
        return httpContext.IsForPage()
            ? ShowAsync(httpContext)
            : Results.Json(new { errors }, statusCode: Status).ExecuteAsync(httpContext);
    }

    public Task ShowAsync(HttpContext http)
    {
        http.Response.StatusCode = Status;
        http.Features.Set(Fault);
        return http.RequestServices.GetRequiredService<IErrorPage>().ShowAsync(http);
    }
}
