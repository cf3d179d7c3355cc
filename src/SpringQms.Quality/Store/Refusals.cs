namespace SpringQms.Quality.Store;

/// <summary>The faults and the checks of input that many commands share.</summary>
internal static class Refusals
{
    public static Fault NotFound(string field, Text thing, string typed) =>
        new(RuleCodes.NotFound, field, Translate($"there is no {thing} \"{FaultList.Quote(typed)}\""));

    public static void Refuse(this FaultList faults, string code, Text cause) => faults.Add(code, null, cause);

    /// <summary>The record is not in the state that the command needs.</summary>
    public static Fault OutOfOrder(Text cause) => new(RuleCodes.OutOfOrder, null, cause);

    /// <summary>The version that a withdrawal names is not that of an entry which can be withdrawn.</summary>
    public static Fault NoSuchEntry(Text cause) => new(RuleCodes.NotFound, "entryVersion", cause);

    public static Fault NoneOf(string field, string typed, IEnumerable<string> known) =>
        new(
            InputCodes.UnknownField,
            field,
            Translate($"\"{FaultList.Quote(typed)}\" is not one of these: {string.Join(", ", known)}")
        );

    public static void Reason(this FaultList faults, string? reason, string field = "reason", bool required = true) =>
        faults.Words(field, reason, maxLength: 2000, required, multiline: true);

    /// <summary>Checks a name that may be left out, but must not be blank if it is given.</summary>
    public static void Name(this FaultList faults, string field, string? name) =>
        faults.Words(field, name, maxLength: 200, required: name is not null);

    /// <summary>Refuses to withdraw an entry unless the user made it, or decides on reports.</summary>
    public static IEnumerable<Fault> AnothersEntry(Stamp entry, Actor actor)
    {
        if (entry.By != actor.Name && !actor.HasAny(Roles.Deciding))
        {
            var cause = Translate(
                $"Only {entry.By}, who made the entry, an approver or a quality manager may withdraw it."
            );
            yield return new(RuleCodes.Forbidden, null, cause);
        }
    }
}
