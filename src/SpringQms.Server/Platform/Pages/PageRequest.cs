using System.Globalization;
using Marten;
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
public sealed class PageRequest(IHttpContextAccessor accessor, IQuerySession store, Commands commands)
{
    private const string ConfirmationCookie = "springqms-saved";
    private const string LanguageCookie = "springqms-language";
    private const string StoredCookie = "springqms-stored";
    private const string UnitsCookie = "springqms-units";

    public HttpContext Http { get; } = accessor.HttpContext!;

    public Actor? User => Http.Features.Get<Actor>();

    /// <summary>Empty unless a form was sent.</summary>
    public SentForm Form { get; set; } = new(FormCollection.Empty);

    public CardWords Words
    {
        get => field ??= new(PreferredLanguage());
        private set;
    }

    /// <summary>The units that the user wants results in; null for each drawing's own units.</summary>
    public UnitSystem? Units => FormText.Parse<UnitSystem>(Http.Request.Cookies[UnitsCookie]);

    /// <summary>When an entry was made, if the browser had to keep it until the network was back.</summary>
    public DateTimeOffset? MadeAt =>
        DateTimeOffset.TryParse(Form.TextOf("madeAt"), CultureInfo.InvariantCulture, out var time) ? time : null;

    private string? RequestId => Http.Features.Get<EntryTicket>()?.Id.ToString() ?? Form.Read<string>("requestId");

    public string Address => Http.Request.GetEncodedPathAndQuery();

    /// <summary>Where the plant's people open the pages.</summary>
    public string Site => Words.Plant.WebAddress?.TrimEnd('/') ?? Links.SiteOf(Http);

    /// <summary>A session for reading, which ends with the request.</summary>
    public IQuerySession OpenSession()
    {
        var session = store.DocumentStore.QuerySession();
        Http.Response.RegisterForDisposeAsync(session);
        return session;
    }

    /// <summary>Loads the plant's time zone and its users' names, which only a signed-in user may see.</summary>
    public async Task LoadWordsAsync()
    {
        if (User is not null)
        {
            Words = await store.WordsAsync(Words.Language, Http.RequestAborted);
        }
    }

    /// <summary>For a widget that is told a parameter's name. A page uses [SupplyParameterFromQuery].</summary>
    public string? Query(string name) => Http.Request.Query[name];

    /// <summary>The period from the start of the day "from" to the end of the day "to", in the plant's zone.</summary>
    public (DateTimeOffset? From, DateTimeOffset? To) Period =>
        (
            FormText.Parse<DateOnly>(Query("from")) is { } first ? Words.Plant.StartOf(first) : null,
            FormText.Parse<DateOnly>(Query("to")) is { } last ? Words.Plant.EndOf(last) : null
        );

    /// <summary>All the query parameters, and the defaults for those that the address lacks.</summary>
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

    /// <summary>False for a user who signs in through the identity provider.</summary>
    public async Task<bool> HasPasswordAsync() =>
        await store.LoadAsync<User>(Quality.Users.User.IdOf(User!.Name), Http.RequestAborted) is { Identity: null };

    /// <summary>
    /// Redirects with 303 to a relative address. NavigationManager would answer 302 with an absolute one, whose scheme
    /// is wrong behind a proxy that ends TLS.
    /// </summary>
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

        var once = command with { RequestId = RequestId };
        var result = Accept(await commands.ExecuteAsync(once, User!, file, Http.RequestAborted));
        if (result is not null && Guid.TryParse(once.RequestId, out var stored))
        {
            // drafts.js reads this cookie on the next page, and drops the draft of this form.
            var options = SessionCookie.Options(Http);
            options.HttpOnly = false;
            Http.Response.Cookies.Append(StoredCookie, $"{stored}", options);
        }

        return result;
    }

    /// <summary>Runs the command and, if it is accepted, redirects to the next address or to this page.</summary>
    /// <param name="saved">What that page says, if "Saved." does not say enough.</param>
    public async Task DoAsync<T>(
        Command<T> command,
        Func<T, string>? next = null,
        SourceFile? file = null,
        Text? saved = null
    )
        where T : class
    {
        if (await RunAsync(command, file) is { } result)
        {
            Confirm(saved ?? Translate("Saved."));
            GoTo(next?.Invoke(result) ?? Address);
        }
    }

    /// <summary>Leaves a message for the page that this request redirects to.</summary>
    public void Confirm(Text message)
    {
        var options = SessionCookie.Options(Http);
        options.MaxAge = TimeSpan.FromMinutes(1);
        Http.Response.Cookies.Append(ConfirmationCookie, message[Words.Language], options);
    }

    /// <summary>The message that the last form left, which is then gone. A page that answers a form has none.</summary>
    public string? TakeConfirmation()
    {
        if (Http.Request.Cookies[ConfirmationCookie] is not { } message)
        {
            return null;
        }

        Http.Response.Cookies.Delete(ConfirmationCookie, SessionCookie.Options(Http));
        return HttpMethods.IsGet(Http.Request.Method) ? message : null;
    }

    /// <summary>Whether this very form stored the event, in this request or on a first click.</summary>
    public bool HasStored(Stamp stamp) =>
        RequestId is not null && stamp.RequestId == RequestId && stamp.By == User?.Name;

    /// <summary>The value of the result, or null after adding its faults to the form.</summary>
    public T? Accept<T>(Result<T> result)
        where T : class
    {
        Form.Faults.AddRange([.. result.Faults.Except(Form.Faults)]);
        return result.Value;
    }

    private Language PreferredLanguage()
    {
        var asked = Http.Request.Cookies[LanguageCookie] ?? Http.Request.Headers.AcceptLanguage.ToString();
        return asked.StartsWith("ru", StringComparison.OrdinalIgnoreCase) ? Language.Ru : Language.En;
    }
}
