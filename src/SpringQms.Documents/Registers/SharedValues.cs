using SpringQms.Documents.Sheets;

namespace SpringQms.Documents.Registers;

/// <summary>
/// The values that hold for a row that leaves them out: those of its group's title, or else the user's for the whole
/// file, or else those of the table's title. It is told of the rows from the top down.
/// </summary>
internal sealed class SharedValues
{
    private readonly IReadOnlyDictionary<string, string> given;
    private readonly Dictionary<string, string?> ofTitle;
    private readonly Dictionary<string, string?> ofGroup = [];
    private readonly Dictionary<string, string> usedOfTitle = [];
    private readonly Dictionary<string, string> usedOfGiven = [];
    private readonly HashSet<string> usedOfGroups = [];

    public SharedValues(IEnumerable<string> titles, IReadOnlyDictionary<string, string> given)
    {
        this.given = given;
        ofTitle = TitleValues.Of(titles);
    }

    public IEnumerable<Text> Notes()
    {
        if (usedOfTitle.Count > 0)
        {
            yield return Translate(
                $"taken from the file's title, for rows that give no value of their own: "
                    + $"{WholeFile.Describe(usedOfTitle)}"
            );
        }

        if (usedOfGiven.Count > 0)
        {
            yield return Translate(
                $"as you chose, for rows that give no value of their own: {WholeFile.Describe(usedOfGiven)}"
            );
        }

        if (usedOfGroups.Count > 0)
        {
            var names = Text.Join("; ", usedOfGroups.Select(key => RegisterColumns.ByKey[key].First().Name));
            yield return Translate($"taken from the titles of groups, for the rows under them: {names}");
        }
    }

    /// <summary>
    /// Takes a row that is no drawing. One that says nothing known ends the group above, and a new kind ends all that
    /// was said of the kind before.
    /// </summary>
    /// <param name="followsDrawing">Whether the row above it is a drawing, and not another title.</param>
    public void Enter(SheetRow remark, bool followsDrawing)
    {
        var stated = TitleValues.Of([TitleValues.TextOf(remark)]);
        if (followsDrawing && (stated.Count == 0 || stated.ContainsKey(RegisterColumns.Kind)))
        {
            ofGroup.Clear();
        }

        foreach (var (key, value) in stated)
        {
            // The table's title was then only that of its first group.
            if (ofTitle.GetValueOrDefault(key) != value)
            {
                ofTitle.Remove(key);
            }

            ofGroup[key] = value;
        }
    }

    /// <param name="fits">Whether the row can have the value. One that does not fit is not for that row.</param>
    public string? Take(string key, Predicate<string>? fits = null)
    {
        if (ofGroup.GetValueOrDefault(key) is { } own && fits?.Invoke(own) != false)
        {
            usedOfGroups.Add(key);
            return own;
        }

        if (given.GetValueOrDefault(key) is { } answer && fits?.Invoke(answer) != false)
        {
            return usedOfGiven[key] = answer;
        }

        return ofTitle.GetValueOrDefault(key) is { } titled && fits?.Invoke(titled) != false
            ? usedOfTitle[key] = titled
            : null;
    }
}
