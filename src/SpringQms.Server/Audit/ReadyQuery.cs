using System.Text.Json;
using HotChocolate;
using HotChocolate.Execution;
using Marten;
using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Server.Platform.GraphQL;
using SpringQms.Server.Platform.Identity;
using SpringQms.Server.Platform.Pages;

namespace SpringQms.Server.Audit;

/// <summary>An auditor's question. In queries.graphql each follows a line "## name".</summary>
internal sealed record ReadyQuery(string Name, Text Title)
{
    private static readonly Dictionary<string, string> Queries = StaticAssets
        .Text("queries.graphql")
        .Split("## ", StringSplitOptions.RemoveEmptyEntries)
        .Select(block => block.Split('\n', 2))
        .ToDictionary(lines => lines[0], lines => lines[1].Trim());

    public static IReadOnlyList<ReadyQuery> All { get; } =
    [
        new("evidence", Translate("Who approved, on what evidence?")),
        new("lot", Translate("What is a lot made of?")),
        new("wire", Translate("Where did the wire go?")),
        new("gauge", Translate("What did a gauge measure?")),
        new("trail", Translate("What happened lately?")),
        new("whole", Translate("Are the records intact?")),
    ];

    public string Query => Queries[Name];

    /// <summary>Runs a query as the page's user. Mutations and subscriptions are refused.</summary>
    public static async Task<Result<string>> RunAsync(string query, string? variables, HttpContext http)
    {
        using var values = ObjectIn(variables ?? "{}");
        if (values is null)
        {
            const string example = """{ "lot": "17" }""";
            return new Fault(
                InputCodes.Unreadable,
                "variables",
                Translate($"must be one JSON object, such as {example}")
            );
        }

        var executor = await http
            .RequestServices.GetRequiredService<IRequestExecutorProvider>()
            .GetExecutorAsync(cancellationToken: http.RequestAborted);
        var request = OperationRequestBuilder
            .New()
            .SetDocument(query.Trim().Length > 0 ? query : "{}")
            .SetVariableValues(values)
            .SetFlags(RequestFlags.AllowQuery)
            .SetGlobalState(CurrentAttribute.State, http.Actor());
        await using var result = await executor.ExecuteAsync(request.Build(), http.RequestAborted);
        return result.ToJson();
    }

    /// <summary>The query's variables, with numbers from this store so that it answers as it stands.</summary>
    public async Task<string?> VariablesAsync(IQuerySession session, CancellationToken cancellation)
    {
        var lot = await session.Query<Lot>().OrderBy(one => one.Id).FirstOrDefaultAsync(cancellation);
        var gauge = await session.Query<Gauge>().OrderBy(one => one.Id).FirstOrDefaultAsync(cancellation);
        (string Name, string? Number)[] numbers =
        [
            ("part", lot?.Opening.PartNumber),
            ("lot", lot?.Number),
            ("wire", lot?.WireLot),
            ("gauge", gauge?.Number),
        ];
        var used = numbers
            .Where(one => Query.Contains($"${one.Name}", StringComparison.Ordinal))
            .ToDictionary(one => one.Name, one => one.Number ?? "…");
        return used.Count == 0 ? null : JsonSerializer.Serialize(used, Json.Full);
    }

    /// <summary>Null unless the text is a JSON object.</summary>
    private static JsonDocument? ObjectIn(string text)
    {
        try
        {
            return text.TrimStart().StartsWith('{') ? JsonDocument.Parse(text) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
