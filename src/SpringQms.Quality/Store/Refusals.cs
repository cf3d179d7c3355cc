using SpringQms.Calculations;
using SpringQms.Calculations.Input;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Store;

/// <summary>Refusals that any command may give.</summary>
internal static class Refusals
{
    public static Fault NotFound(string field, Text thing, string typed) =>
        new(RuleCodes.NotFound, field, Translate($"there is no {thing} \"{FaultList.Quote(typed)}\""));

    /// <summary>A signer signs the version that they saw.</summary>
    public static IEnumerable<Fault> Stale(int? seen, Stamp last)
    {
        if (seen is { } version && version != last.Version)
        {
            yield return new(
                RuleCodes.StaleVersion,
                "version",
                Translate($"the record is at version {last.Version}, not {version}; read it again")
            );
        }
    }

    public static void Refuse(this FaultList faults, string code, Text cause) => faults.Add(code, null, cause);

    public static Fault NoneOf(string field, string typed, IEnumerable<string> known) =>
        new(
            InputCodes.UnknownField,
            field,
            Translate($"\"{FaultList.Quote(typed)}\" is none of {string.Join(", ", known)}")
        );

    public static void Reason(this FaultList faults, string? reason, string field = "reason", bool required = true) =>
        faults.Words(field, reason, maxLength: 2000, required, multiline: true);

    /// <summary>A name that may be left out, but is not blank if it is given.</summary>
    public static void Name(this FaultList faults, string field, string? name) =>
        faults.Words(field, name, maxLength: 200, required: name is not null);

    /// <summary>An entry is withdrawn by its author or by an approver.</summary>
    public static IEnumerable<Fault> AnothersEntry(Stamp entry, Actor actor)
    {
        if (entry.By != actor.Name && !actor.Roles.Contains(Role.Approver))
        {
            yield return new(
                RuleCodes.Forbidden,
                null,
                Translate($"Only {entry.By}, who made the entry, or an APPROVER may withdraw it.")
            );
        }
    }
}
