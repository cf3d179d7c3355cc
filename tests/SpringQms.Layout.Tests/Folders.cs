using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SpringQms.Layout.Tests;

/// <summary>A type of one folder uses a type of another.</summary>
internal sealed record Use(string From, string To, string User, string Used);

internal sealed record Declaration(string File, string Namespace, string Name, bool IsPublic)
{
    /// <summary>A file at the project's root stands for itself.</summary>
    public string Folder => File.Contains('/') ? File[..File.LastIndexOf('/')] : File;
}

/// <summary>Which folders of a project use which, by its compiled code.</summary>
internal static class Folders
{
    private static readonly Architecture Code = new ArchLoader()
        .LoadAssemblies([
            .. new[] { "SpringQms.Calculations", "SpringQms.Quality", "SpringQms.Documents", "springqms" }.Select(
                System.Reflection.Assembly.Load
            ),
        ])
        .Build();

    public static List<Use> Uses(string project)
    {
        var declared = Declarations(project).ToDictionary(type => $"{type.Namespace}.{type.Name}");
        var uses =
            from type in Code.Types
            let user = DeclarationOf(type)
            where user is not null
            from dependency in type.Dependencies
            from target in dependency
                .TargetGenericArguments.Select(argument => argument.Type)
                .Prepend(dependency.Target)
            where target is not GenericParameter
            let used = DeclarationOf(target)
            where used is not null && used.Folder != user.Folder
            select new Use(user.Folder, used.Folder, user.Name, used.Name);
        return [.. uses.Distinct()];

        // A nested or a generic type is found by the name that its file declares.
        Declaration DeclarationOf(IType type) => declared.GetValueOrDefault(type.FullName.Split('+', '`', '[')[0]);
    }

    public static IEnumerable<Declaration> Declarations(string project)
    {
        var components = Source
            .Files(project, ".razor")
            .Where(file => file != "_Imports.razor")
            .Select(file => new Declaration(
                file,
                NamespaceOf(project, file),
                Path.GetFileNameWithoutExtension(file),
                IsPublic: false
            ));
        var types = Source.Files(project, ".cs").SelectMany(file => InCode(file, Source.Read(project, file)));
        return components.Concat(types).DistinctBy(type => (type.Namespace, type.Name));
    }

    public static string NamespaceOf(string project, string file) =>
        string.Join('.', ["SpringQms", project, .. file.Split('/')[..^1]]);

    /// <summary>The folders from which a chain of uses leads back to themselves.</summary>
    public static IEnumerable<string> OnCircles(IEnumerable<Use> uses)
    {
        var next = uses.ToLookup(use => use.From, use => use.To);
        return next.Select(folder => folder.Key)
            .Where(folder => Reached(folder).Contains(folder))
            .Order(StringComparer.Ordinal);

        HashSet<string> Reached(string start)
        {
            HashSet<string> reached = [];
            var waiting = new Queue<string>([start]);
            while (waiting.TryDequeue(out var folder))
            {
                next[folder].Where(reached.Add).ToList().ForEach(waiting.Enqueue);
            }

            return reached;
        }
    }

    private static IEnumerable<Declaration> InCode(string file, string code) =>
        from space in SyntaxFactory.ParseCompilationUnit(code).Members.OfType<BaseNamespaceDeclarationSyntax>()
        from type in space.Members.OfType<BaseTypeDeclarationSyntax>()
        select new Declaration(
            file,
            space.Name.ToString(),
            type.Identifier.Text,
            type.Modifiers.Any(word => word.Text == "public")
        );
}
