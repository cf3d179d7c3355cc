using Npgsql;

namespace SpringQms.Testing;

/// <summary>Looks at the store past the product.</summary>
public static class Sql
{
    public static async Task<NpgsqlConnection> OpenAsync(string connectionString)
    {
        var connection = new NpgsqlConnection(
            new NpgsqlConnectionStringBuilder(connectionString) { Pooling = false }.ConnectionString
        );
        await connection.OpenAsync();
        return connection;
    }

    /// <summary>The first column of each row, as text.</summary>
    public static async Task<List<string>> RunAsync(string connectionString, string sql, params object[] parameters)
    {
        await using var connection = await OpenAsync(connectionString);
        return await connection.RunAsync(sql, parameters);
    }

    public static async Task<List<string>> RunAsync(
        this NpgsqlConnection connection,
        string sql,
        params object[] parameters
    )
    {
        await using var command = new NpgsqlCommand(sql, connection);
        command.Parameters.AddRange(parameters.Select(value => new NpgsqlParameter { Value = value }).ToArray());
        await using var rows = await command.ExecuteReaderAsync();
        var column = new List<string>();
        while (await rows.ReadAsync())
        {
            column.Add(Convert.ToString(rows.GetValue(0), System.Globalization.CultureInfo.InvariantCulture));
        }

        return column;
    }
}
