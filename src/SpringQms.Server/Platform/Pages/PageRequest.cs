using Marten;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http.Extensions;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Calculations.Units;
using SpringQms.Documents.Cards;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;
using SpringQms.Server.Platform.Http;
using SpringQms.Server.Platform.Identity;

namespace SpringQms.Server.Platform.Pages;

/// <summary>One request for a page: who asks, in which language and units, and what they sent.</summary>
public sealed class PageRequest(
    IHttpContextAccessor accessor,
    IQuerySession store,
    Commands commands,
    IAntiforgery antiforgery
)
{
    public const string TokenField = "_token";

    private const string LanguageCookie = "springqms-language";
    private const string StoredCookie = "springqms-stored";
    private const string UnitsCookie = "springqms-units";

    public HttpContext Http { get; } = accessor.HttpContext!;

    public IQuerySession Store => store;

    public Actor? User => Http.Features.Get<Actor>();

    /// <summary>Empty unless a form was sent.</summary>
    public SentForm Form { get; set; } = new(FormCollection.Empty);

    public CardWords Words
    {
        get => field ??= new(PreferredLanguage());
        private set;
    }

    /// <summary>Null for a reader who wants each drawing's own units.</summary>
    public UnitSystem? Units => SentForm.Parse<UnitSystem>(Http.Request.Cookies[UnitsCookie]);

    public string Address => Http.Request.GetEncodedPathAndQuery();

    public string Token => field ??= antiforgery.GetAndStoreTokens(Http).RequestToken!;

    /// <summary>The plant's time zone and its people's names are for those who have signed in.</summary>
    public async Task LoadWordsAsync()
    {
        if (User is not null)
        {
            Words = await store.WordsAsync(Words.Language, Http.RequestAborted);
        }
    }

    public string? Query(string name)
    {
        if (Http.Request.Query[name] is not [{ Length: > 0 } value, ..])
        {
            return null;
        }

        return value.Replace("\0", "", StringComparison.Ordinal);
    }

    /// <summary>The address's "from" and "to", which are whole days of the plant's.</summary>
    public (DateTimeOffset? From, DateTimeOffset? To) Period =>
        (
            SentForm.ParseDate(Query("from")) is { } first ? Words.Plant.StartOf(first) : null,
            SentForm.ParseDate(Query("to")) is { } last ? Words.Plant.EndOf(last) : null
        );

    public Dictionary<string, string> QueryOver(Dictionary<string, string> defaults) =>
        Http
            .Request.Query.Select(pair => KeyValuePair.Create(pair.Key, pair.Value.ToString()))
            .UnionBy(defaults, pair => pair.Key)
            .ToDictionary();

    /// <summary>This page's address with some of its query changed.</summary>
    public string With(params (string Name, string? Value)[] changes) =>
        Links.To(
            Http.Request.Path,
            changes.UnionBy(Http.Request.Query.Select(pair => (Name: pair.Key, Value: (string?)pair.Value)), pair =>
                pair.Name
            )
        );

    public void Prefer(string? language, string? units)
    {
        var options = SessionCookie.Options(Http);
        options.MaxAge = TimeSpan.FromDays(400);
        foreach (var (name, value) in new[] { (LanguageCookie, language), (UnitsCookie, units) })
        {
            if (value is { Length: < 10 })
            {
                Http.Response.Cookies.Append(name, value, options);
            }
        }
    }

    /// <summary>False for a user of the identity provider.</summary>
    public async Task<bool> HasPasswordAsync() =>
        await store.LoadAsync<User>(Quality.Users.User.IdOf(User!.Name), Http.RequestAborted) is { Identity: null };

    public void GoTo(string address)
    {
        Http.Response.StatusCode = StatusCodes.Status303SeeOther;
        Http.Response.Headers.Location = Links.Local(address);
    }

    /// <summary>
    /// Runs the command unless the form has faults. The form's request id makes a second click harmless.
    /// </summary>
    public async Task<T?> RunAsync<T>(Command<T> command, SourceFile? file = null)
        where T : class
    {
        if (Form.Faults.Count > 0)
        {
            return null;
        }

        var once = command with { RequestId = Form.Optional("requestId") };
        var result = Accept(await commands.ExecuteAsync(once, User!, file, Http.RequestAborted));
        if (result is not null && Guid.TryParse(once.RequestId, out var stored))
        {
            // The next page's script reads it, and drops the draft of this form.
            var options = SessionCookie.Options(Http);
            options.HttpOnly = false;
            Http.Response.Cookies.Append(StoredCookie, $"{stored}", options);
        }

        return result;
    }

    /// <summary>Runs the command and goes on: to this page again, unless told where.</summary>
    public async Task DoAsync<T>(Command<T> command, Func<T, string>? next = null, SourceFile? file = null)
        where T : class
    {
        if (await RunAsync(command, file) is { } result)
        {
            GoTo(next?.Invoke(result) ?? Address);
        }
    }

    public T? Accept<T>(Result<T> result)
        where T : class
    {
        Form.Faults.AddRange(result.Faults);
        return result.Value;
    }

    private Language PreferredLanguage()
    {
        var asked = Http.Request.Cookies[LanguageCookie] ?? Http.Request.Headers.AcceptLanguage.ToString();
        return asked.StartsWith("ru", StringComparison.OrdinalIgnoreCase) ? Language.Ru : Language.En;
    }
}
