using System.Runtime.CompilerServices;
using System.Text.Json;

// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Quality.Users;

/// <summary>What a user may do. Every user may read all quality records.</summary>
public enum Role
{
    /// <summary>Submits and revises drawings, and runs trials.</summary>
    Technologist,

    /// <summary>Signs or returns cards, and decides on nonconformances.</summary>
    Approver,

    /// <summary>Records measurements, and opens, holds and releases lots.</summary>
    Inspector,

    /// <summary>Reads everything, the users included, and changes no record.</summary>
    Auditor,

    /// <summary>Manages users and their tokens, and signs nothing.</summary>
    Admin,

    /// <summary>Records a lot's operations against its route.</summary>
    Operator,

    /// <summary>Decides on reports, wire, complaints and permits, and signs no cards.</summary>
    QualityManager,
}

public static class Roles
{
    public static IReadOnlyList<Role> All { get; } = Enum.GetValues<Role>();

    public static IReadOnlyList<Role> SeeingUsers { get; } = [Role.Admin, Role.Auditor];

    /// <summary>Who decides on reports, wire, complaints and permits, and is a correction's second person.</summary>
    public static IReadOnlyList<Role> Deciding { get; } = [Role.Approver, Role.QualityManager];

    /// <summary>Who raises reports, accepts wire, and splits, scraps and corrects lots.</summary>
    public static IReadOnlyList<Role> QualityControl { get; } = [Role.Inspector, .. Deciding];

    /// <summary>Who works on reports, and may own a corrective action.</summary>
    public static IReadOnlyList<Role> Operating { get; } = [Role.Technologist, .. QualityControl];

    internal static IReadOnlyList<Role> Measuring { get; } = [Role.Technologist, Role.Inspector];

    internal static IReadOnlyList<Role> Making { get; } = [Role.Operator, .. Measuring];

    /// <summary>Who opens lots and checks their springs.</summary>
    internal static IReadOnlyList<Role> Checking { get; } = [Role.Inspector, Role.Operator];

    /// <summary>Who reports a defect on a lot, and corrects a lot's opening or a check of its springs.</summary>
    internal static IReadOnlyList<Role> Reporting { get; } = [Role.Operator, .. QualityControl];

    internal static IReadOnlyList<Role> Engineering { get; } = [Role.Technologist, Role.Approver];

    /// <summary>Everyone who makes entries in quality records, and so may have one to correct.</summary>
    internal static IReadOnlyList<Role> Recording { get; } = [.. Making, .. Deciding];

    public static string Spelt(this Role role) => JsonNamingPolicy.SnakeCaseUpper.ConvertName(role.ToString());

    /// <summary>The role as a message names it.</summary>
    internal static Text InWords(this Role role) =>
        role switch
        {
            Role.Technologist => Translate("technologist", context: "role"),
            Role.Approver => Translate("approver", context: "role"),
            Role.Inspector => Translate("inspector", context: "role"),
            Role.Auditor => Translate("auditor", context: "role"),
            Role.Admin => Translate("administrator", context: "role"),
            Role.Operator => Translate("operator", context: "role"),
            Role.QualityManager => Translate("quality manager", context: "role"),
            _ => throw new ArgumentOutOfRangeException(nameof(role)),
        };
}

/// <summary>
/// Who is acting. It always comes from a credential, or from access to the server's own command line.
/// </summary>
public sealed record Actor(string Name, string FullName, IReadOnlyList<Role> Roles, bool IsDemo = false)
{
    public static Actor Console { get; } = new("console", "Console", [Role.Admin]);

    public string? JobTitle { get; init; }

    /// <summary>The name of the shared tablet, if they changed over on one with a PIN or a badge.</summary>
    public string? Tablet { get; init; }

    internal bool IsConsole => Name == Console.Name;

    public bool HasAny(IReadOnlyList<Role> roles) => roles.Any(Roles.Contains);

    /// <summary>The refusal, if the actor has none of these roles.</summary>
    public Fault? Lacks(IReadOnlyList<Role> allowed)
    {
        if (HasAny(allowed))
        {
            return null;
        }

        var names = allowed.Select(role => role.InWords());
        var anyOfThem = names.Aggregate((first, next) => Translate($"{first} or {next}"));
        return new(RuleCodes.Forbidden, null, Translate($"Only a user with the role {anyOfThem} may do this."));
    }

    /// <summary>Whether the actor has a role that the command allows, so that a page may offer it.</summary>
    public bool May<TCommand>()
        where TCommand : CommandBase =>
        RefusalOf((TCommand)RuntimeHelpers.GetUninitializedObject(typeof(TCommand))) is null;

    internal Fault? RefusalOf(CommandBase command) =>
        Tablet is not null && command.NeedsPassword
            ? new(RuleCodes.Forbidden, null, Translate("A PIN or a badge is not enough. Sign in with your password."))
            : Lacks(command.AllowedRoles);
}
