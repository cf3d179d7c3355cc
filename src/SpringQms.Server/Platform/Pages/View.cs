using Marten;
using Microsoft.AspNetCore.Components;
using SpringQms.Calculations;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Platform.Pages;

/// <summary>The base class of every component: the user, their language, and the store to read from.</summary>
public abstract class View : ComponentBase
{
    private const int PageSize = 50;

    private Task? initialization;

    [Inject]
    public required PageRequest Request { get; set; }

    protected CardWords Words => Request.Words;

    protected SentForm Sent => Request.Form;

    /// <summary>Components load concurrently, and a session runs one query at a time, so each has its own.</summary>
    protected IQuerySession Store => field ??= Request.OpenSession();

    protected CancellationToken Cancellation => Request.Http.RequestAborted;

    protected string LanguageCode => Words.Language == Language.Ru ? "ru" : "en";

    /// <summary>Whether a table has a column of hashes. Others find a record's hash under Technical.</summary>
    protected bool SeesHashes => HasRole(Role.Auditor, Role.Admin);

    /// <summary>Whether the user is more than an operator, to whom a calculation's conclusion is no concern.</summary>
    protected bool IsOfOffice => HasRole([.. Roles.All.Except([Role.Operator])]);

    /// <summary>The query parameter that asks for a download in the user's language.</summary>
    protected (string, string?) Lang => ("lang", LanguageCode);

    /// <summary>
    /// Blazor would render a component once before its OnInitializedAsync ends. Nobody sees that render of a static
    /// page, so it is left out, and the markup needs no checks for what is still loading.
    /// </summary>
    public sealed override async Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (initialization is null)
        {
            OnInitialized();
            initialization = OnInitializedAsync();
        }

        await initialization;
        OnParametersSet();
        StateHasChanged();
    }

    /// <summary>Marks a heading of a Table as that of a column of numbers.</summary>
    protected static string Numeric(string heading) => $"#{heading}";

    protected string T(Phrase english, string? context = null) => T(Russian.Catalogue.Find(english, context));

    protected string T(Text text) => text[Words.Language];

    protected string T(Enum value) => T(Terms.Of(value));

    protected string Term(string key) => T(Terms.Say(key));

    /// <summary>The moment of a time that was typed by the plant's clock; null for an empty box.</summary>
    protected DateTimeOffset? MomentOf(DateTime? typed) => typed is { } time ? Words.Plant.MomentOf(time) : null;

    protected const int MostCounted = 1000;

    protected Slice SliceAt(string cursor = "after") =>
        new(PageSize, Request.Query(cursor), WithTotal: true) { MostCounted = MostCounted + 1 };

    /// <summary>For a column or a link that only these roles need. To offer a command, use May.</summary>
    protected bool HasRole(params IReadOnlyList<Role> roles) => Request.User?.HasAny(roles) == true;

    protected bool May<TCommand>()
        where TCommand : CommandBase => Request.User?.May<TCommand>() == true;
}

/// <summary>A component that shows one thing, or a form that changes it. The parameter Of is that thing.</summary>
public abstract class ViewOf<TSubject> : View
{
    [Parameter, EditorRequired]
    public required TSubject Of { get; set; }
}
