using Marten;
using Microsoft.AspNetCore.Components;
using SpringQms.Calculations;
using SpringQms.Documents.Cards;
using SpringQms.Documents.Fields;
using SpringQms.Quality.Store;

namespace SpringQms.Server.Platform.Pages;

/// <summary>A piece of a page. It reads all it needs before it is rendered, once.</summary>
public abstract class View : ComponentBase
{
    private const int PageSize = 50;

    [Inject]
    public required PageRequest Request { get; set; }

    protected CardWords Words => Request.Words;

    protected SentForm Sent => Request.Form;

    protected IQuerySession Store => Request.Store;

    protected CancellationToken Cancellation => Request.Http.RequestAborted;

    protected string LanguageCode => Words.Language == Language.Ru ? "ru" : "en";

    /// <summary>Asks for a download in the reader's language.</summary>
    protected (string, string?) Lang => ("lang", LanguageCode);

    public sealed override async Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (await PrepareAsync())
        {
            await base.SetParametersAsync(ParameterView.Empty);
        }
    }

    /// <summary>False when there is nothing to show.</summary>
    protected virtual Task<bool> PrepareAsync() => Task.FromResult(true);

    /// <summary>The heading of a column of numbers.</summary>
    protected static string Numeric(string heading) => $"#{heading}";

    protected string T(Phrase english, string? context = null) => T(Russian.Catalogue.Find(english, context));

    protected string T(Text text) => text[Words.Language];

    protected string T(Enum value) => T(Terms.Of(value));

    protected string Term(string key) => T(Terms.Say(key));

    protected const int MostCounted = 1000;

    protected Slice SliceAt(string cursor = "after") =>
        new(PageSize, Request.Query(cursor), WithTotal: true) { MostCounted = MostCounted + 1 };

    protected bool May<TCommand>()
        where TCommand : CommandBase => Request.User?.May<TCommand>() == true;
}
