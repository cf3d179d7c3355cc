using Marten;
using Microsoft.AspNetCore.Antiforgery;
using SpringQms.Calculations;
using SpringQms.Quality;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;

namespace SpringQms.Server.Platform.Pages;

/// <summary>
/// Takes the forms that outbox.js sends. Each is an ordinary form of a page, with its <see cref="EntryTicket"/> in a
/// header. The first attempt needs the user's session like any form; only a later one is let in by its ticket.
/// </summary>
internal static class KeptEntries
{
    private const string TicketHeader = "SpringQms-Ticket";
    private const string ResentHeader = "SpringQms-Resent";

    private static Text Expired =>
        Translate("This entry has waited too long, or it was made on another server. Enter it again.");

    private static Text AuthorIsOut =>
        Translate(
            "Since this entry was made, its author or this tablet has lost access, or the author's password has "
                + "changed. Sign in and enter it again."
        );

    /// <summary>Runs before the gate, and lets a resent entry through it as its author.</summary>
    public static async Task AdmitAsync(HttpContext http, RequestDelegate next)
    {
        if (
            http.Request.Headers[TicketHeader] is not [{ } text]
            || !HttpMethods.IsPost(http.Request.Method)
            || !http.IsForPage()
        )
        {
            await next(http);
            return;
        }

        var now = http.RequestServices.GetRequiredService<TimeProvider>().GetUtcNow();
        if (EntryTicket.Open(http, text) is not { } ticket || now > ticket.ShownAt + EntryTicket.Life)
        {
            await RefuseAsync(http, Expired);
            return;
        }

        var store = http.RequestServices.GetRequiredService<IDocumentStore>();
        http.Features.Set(ticket);
        http.Response.OnStarting(() => AnswerAsync(http, ticket, store));
        if (IsResent(http))
        {
            await using var session = store.QuerySession();
            if (await session.ResumeAsync(ticket.Author, ticket.ShownAt, http.RequestAborted) is not { } author)
            {
                await RefuseAsync(http, AuthorIsOut);
                return;
            }

            http.Features.Set(author);
        }

        await next(http);
    }

    /// <summary>Runs once the form has been read, and holds the ticket to its own form and user.</summary>
    public static Task CheckAsync(HttpContext http, RequestDelegate next)
    {
        if (http.Features.Get<EntryTicket>() is not { } ticket)
        {
            return next(http);
        }

        var request = http.RequestServices.GetRequiredService<PageRequest>();
        if (
            (request.User?.Name, request.Address, request.Form.Action)
            != (ticket.Author.Name, ticket.Address, ticket.Form)
        )
        {
            throw new PageRefusedException(StatusCodes.Status400BadRequest);
        }

        // The anti-forgery cookie does not outlive the browser. No other site can send the ticket, so it proves the
        // same.
        http.Features.Set<IAntiforgeryValidationFeature>(new ProvenByTicket());
        return next(http);
    }

    private static bool IsResent(HttpContext http) => http.Request.Headers.ContainsKey(ResentHeader);

    private static Task RefuseAsync(HttpContext http, Text cause) =>
        new RequestRefusal(StatusCodes.Status403Forbidden, RuleCodes.Forbidden, cause).ExecuteAsync(http);

    /// <summary>A script cannot read a redirect, so a stored entry is answered with 200 and a header.</summary>
    private static async Task AnswerAsync(HttpContext http, EntryTicket ticket, IDocumentStore store)
    {
        var response = http.Response;
        if (IsResent(http))
        {
            // Somebody else may be using the browser by now.
            response.Headers.SetCookie = default;
        }

        var isStored = response.StatusCode switch
        {
            StatusCodes.Status303SeeOther => true,
            >= 400 and < 500 => IsResent(http) && await WasStoredAsync(ticket, store),
            _ => false,
        };
        if (isStored)
        {
            response.StatusCode = StatusCodes.Status200OK;
            response.Headers[Links.StoredHeader] = response.Headers.Location is [{ } next] ? next : ticket.Address;
        }
    }

    /// <summary>
    /// If only the answer to the first attempt was lost, a later one is refused because of that very entry.
    /// </summary>
    private static async Task<bool> WasStoredAsync(EntryTicket ticket, IDocumentStore store)
    {
        await using var session = store.QuerySession();
        return await session.CheckExistsAsync<HandledRequest>(HandledRequest.IdOf(ticket.Author.Name, $"{ticket.Id}"));
    }

    private sealed class ProvenByTicket : IAntiforgeryValidationFeature
    {
        public bool IsValid => true;

        public Exception? Error => null;
    }
}
