using System.Collections.Concurrent;
using Marten;
using Marten.Services;
using Microsoft.AspNetCore.Http;
using Npgsql;

namespace SpringQms.Server.Tests;

/// <summary>
/// Keeps the statements that Marten sends for requests, and not those of the handlers and other background work.
/// </summary>
public sealed class QueryCounter : IMartenLogger, IMartenSessionLogger
{
    private static readonly HttpContextAccessor Current = new();

    public ConcurrentQueue<string> Statements { get; } = [];

    public IMartenSessionLogger StartSession(IQuerySession session) => this;

    public void LogSuccess(NpgsqlCommand command) => Note(command.CommandText);

    public void LogSuccess(NpgsqlBatch batch)
    {
        foreach (var command in batch.BatchCommands)
        {
            Note(command.CommandText);
        }
    }

    public void SchemaChange(string sql) { }

    public void LogFailure(NpgsqlCommand command, Exception ex) { }

    public void LogFailure(NpgsqlBatch batch, Exception ex) { }

    public void LogFailure(Exception ex, string message) { }

    public void RecordSavedChanges(IDocumentSession session, IChangeSet commit) { }

    public void OnBeforeExecute(NpgsqlCommand command) { }

    public void OnBeforeExecute(NpgsqlBatch batch) { }

    private void Note(string statement)
    {
        if (Current.HttpContext is not null)
        {
            Statements.Enqueue(statement);
        }
    }
}
