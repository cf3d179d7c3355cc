using System.Runtime.CompilerServices;
using SpringQms.Calculations.Input;

namespace SpringQms.Server.Platform.Pages;

/// <summary>A file that came with a form.</summary>
public sealed record UploadedFile(string Name, byte[] Content);

/// <summary>
/// The form that was posted, and the faults found in it. Inputs read their own values from it, so a page uses it only
/// for tables whose rows or columns come from data.
/// </summary>
public sealed class SentForm(IFormCollection values)
{
    public FaultList Faults { get; private set; } = [];

    /// <summary>The name of the form that was sent; null if none was.</summary>
    public string? Action => TextOf("action");

    public IReadOnlyDictionary<string, string> Values =>
        field ??= values.ToDictionary(pair => pair.Key, pair => pair.Value.ToString());

    /// <summary>The text as it was typed; null if the form had no such field.</summary>
    public string? TextOf(string name) =>
        values.TryGetValue(name, out var text) ? text.ToString().ReplaceLineEndings("\n") : null;

    /// <summary>A blank field gives null, or a fault if the type has no null.</summary>
    public T? Read<T>(string name)
    {
        if (TextOf(name)?.Trim() is { Length: > 0 } text)
        {
            return text is T words ? words : FormText.Parse<T>(text, name, Faults);
        }

        if (default(T) is not null)
        {
            Faults.Missing(name);
        }

        return default;
    }

    /// <summary>For an input that is required only if its row is filled in. A blank one gets a fault.</summary>
    public T Require<T>(T? bound, string prefix, [CallerArgumentExpression(nameof(bound))] string member = "")
        where T : struct
    {
        if (bound is null)
        {
            Faults.Missing($"{prefix}.{FormText.NameOf(member)}");
        }

        return bound ?? default;
    }

    /// <summary>
    /// Gives a command's faults to the boxes that their values came from. A command counts only the filled rows, in
    /// its own order, so its "operations[1]." may be the form's "step4.".
    /// </summary>
    /// <param name="inCommand">The beginning of the fields as the command names them.</param>
    /// <param name="inForm">The beginning of the HTML names of their boxes.</param>
    public void PlaceFaults(string inCommand, string inForm)
    {
        Faults = [.. Faults.Select(Placed)];

        Fault Placed(Fault fault) =>
            fault.Field is { } path && path.StartsWith(inCommand, StringComparison.Ordinal)
                ? fault with
                {
                    Field = inForm + path[inCommand.Length..],
                }
                : fault;
    }

    public async Task<UploadedFile?> ReadFileAsync(string name)
    {
        if (values.Files.GetFile(name) is not { } file)
        {
            return null;
        }

        using var content = new MemoryStream();
        await file.CopyToAsync(content);
        return new(file.FileName, content.ToArray());
    }

    /// <summary>The values of the ticked boxes of a group, which are each named "group.value".</summary>
    public List<string> Ticked(string group) =>
        [
            .. values
                .Keys.Where(name => name.StartsWith($"{group}.", StringComparison.Ordinal))
                .Select(name => name[(group.Length + 1)..]),
        ];

    /// <summary>How many rows of a table were sent, given the name of one field in each row.</summary>
    public int CountRows(Func<int, string> fieldOfRow) =>
        Enumerable.Range(0, values.Count).TakeWhile(row => values.ContainsKey(fieldOfRow(row))).Count();
}
