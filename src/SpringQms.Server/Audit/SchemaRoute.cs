namespace SpringQms.Server.Audit;

/// <summary>The schema for the editor on the page of queries, whose session does not open /graphql.</summary>
internal static class SchemaRoute
{
    public const string Path = "/queries/schema.json";

    private const string Introspection = """
        { __schema { types { name description enumValues { name description } possibleTypes { name }
          inputFields { name description type { ...Named } }
          fields { name description type { ...Named } args { name description type { ...Named } } } } } }
        fragment Named on __Type { name ofType { name ofType { name ofType { name ofType { name } } } } }
        """;

    public static void MapSchema(this IEndpointRouteBuilder routes) =>
        routes.MapGet(Path, async (HttpContext http, CancellationToken _) =>
            Results.Text((await ReadyQuery.RunAsync(Introspection, variables: null, http)).Value, "application/json")
        );
}
