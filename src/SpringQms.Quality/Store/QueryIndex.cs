using System.Text.RegularExpressions;
using Npgsql;

namespace SpringQms.Quality.Store;

/// <summary>
/// An index on expressions that Marten cannot declare. A query uses it only if it repeats them to the letter.
/// </summary>
/// <param name="Definition">What follows the table's name in CREATE INDEX.</param>
internal sealed partial record QueryIndex(string Name, string Table, string Definition)
{
    /// <summary>The SQL function that gives a text's trigrams: every run of three characters in it.</summary>
    public const string GramsOf = "springqms_grams";

    /// <summary>
    /// The SQL function that gives a text's words in capitals, with Latin for the Cyrillic letters that look alike.
    /// </summary>
    public const string WordsOf = "springqms_words";

    // The letters are listed, since upper() knows no Cyrillic in a database whose locale is C. The cost keeps the
    // planner from working the words out for every row in place of using their index.
    private const string WordsFunction = $"""
        create function {WordsOf}(text) returns text[] language sql immutable parallel safe cost 10000 as $$
          select array(select word from string_to_table(translate($1,
            'abcdefghijklmnopqrstuvwxyzабвгдеёжзийклмнопрстуфхцчшщъыьэюяАВЕКМНОРСТУХЁ–—−"«»„“”()[],;№\' || chr(160),
            'ABCDEFGHIJKLMNOPQRSTUVWXYZAБBГДEEЖЗИЙKЛMHOПPCTYФXЦЧШЩЪЫЬЭЮЯABEKMHOPCTYXE---' || repeat(' ', 15)), ' ') word
            where word <> '') $$
        """;

    /// <summary>The SQL function that gives, from a lot's row, its customer and those of its shipments.</summary>
    public const string CustomersOf = "springqms_customers";

    // An index on an array answers alone. One on JSON would have each lot that it finds unpacked and checked again.
    private const string CustomersFunction = $"""
        create function {CustomersOf}(jsonb) returns text[] language plpgsql immutable parallel safe cost 1000 as $$
        declare shipped jsonb := jsonb_path_query_array($1, '$.shipments[*].customer');
        begin
            return array_remove(
                array(select jsonb_array_elements_text(shipped))
                    || coalesce($1 -> 'amendment' ->> 'customer', $1 -> 'opening' ->> 'customer'),
                null);
        end $$
        """;

    private const string GramsFunction = $"""
        create function {GramsOf}(text) returns text[] language sql immutable parallel safe
          as 'select array(select distinct substr($1, place, 3) from generate_series(1, length($1) - 2) place)'
        """;

    /// <summary>Takes no lock when all are in place.</summary>
    public static async Task PrepareAsync(NpgsqlConnection connection, IEnumerable<QueryIndex> indexes)
    {
        foreach (
            var (name, sql) in new[]
            {
                (GramsOf, GramsFunction),
                (WordsOf, WordsFunction),
                (CustomersOf, CustomersFunction),
            }
        )
        {
            if (await connection.FirstAsync<bool>($"select to_regproc('{name}') is null", CancellationToken.None))
            {
                await connection.RunAsync(sql, CancellationToken.None);
            }
        }

        foreach (var index in indexes)
        {
            var definition = Alias().Replace(index.Definition, "");
            var sql = $"create index {index.Name} on {index.Table} {definition}; analyze {index.Table}";
            await connection.CreateOnceAsync(index.Name, sql);
        }
    }

    // Definitions share their SQL with Marten's queries, which call the table d. CREATE INDEX allows no alias.
    [GeneratedRegex(@"\bd\.")]
    private static partial Regex Alias();
}
