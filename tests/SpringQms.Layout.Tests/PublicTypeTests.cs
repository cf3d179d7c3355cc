using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace SpringQms.Layout.Tests;

/// <summary>A public type of a library can never be removed once it is released, so a new one must be needed.</summary>
public class PublicTypeTests
{
    private const BindingFlags Declared =
        BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.DeclaredOnly;

    [Theory]
    [InlineData("Calculations")]
    [InlineData("Quality")]
    [InlineData("Documents")]
    public void a_new_type_is_internal_unless_another_project_needs_it(string library)
    {
        var types = AssemblyOf(library).GetExportedTypes();
        var released = ReleasedBy(library);
        var used = ProjectsThatNeedPublicTypesOf(library).SelectMany(NamesUsedBy).ToHashSet();

        var needed = WithTheirSignatures(
            types.Where(type => released.Contains(NameOf(type)) || used.Contains(NameOf(type)) || IsHandler(type))
        );

        Assert.Equal("", string.Join('\n', types.Except(needed).Select(type => $"Make {NameOf(type)} internal.")));
    }

    private static Assembly AssemblyOf(string project) =>
        Assembly.Load(project == "Server" ? "springqms" : $"SpringQms.{project}");

    /// <summary>The full name of the outermost type, without type parameters.</summary>
    private static string NameOf(Type type) => type.FullName.Split('+', '`')[0];

    /// <summary>Wolverine finds a handler by this ending, and only if it is public.</summary>
    private static bool IsHandler(Type type) => type.Name.EndsWith("Handler", StringComparison.Ordinal);

    private static HashSet<string> ReleasedBy(string library) =>
        [.. Source.Read(library, "PublicAPI.Shipped.txt").Split('\n').Select(line => line.Split('<')[0].Trim())];

    private static IEnumerable<string> ProjectsThatNeedPublicTypesOf(string library)
    {
        var friends = AssemblyOf(library).GetCustomAttributes<InternalsVisibleToAttribute>();
        return Source.Projects.Where(project =>
            project != library && !friends.Any(friend => friend.AssemblyName == AssemblyOf(project).GetName().Name)
        );
    }

    private static List<string> NamesUsedBy(string project)
    {
        using var file = new PEReader(File.OpenRead(AssemblyOf(project).Location));
        var metadata = file.GetMetadataReader();
        var compiled = metadata
            .TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name).Split('`')[0]}");
        return [.. compiled, .. HoldersOfConstantsUsedBy(project)];
    }

    /// <summary>The compiler copies a constant, so only the source shows which type it came from.</summary>
    private static IEnumerable<string> HoldersOfConstantsUsedBy(string project)
    {
        var code = string.Concat(Source.Files(project, ".cs", ".razor").Select(file => Source.Read(project, file)));
        var named = Regex.Matches(code, @"\b[A-Z]\w*\.[A-Z]\w*").Select(match => match.Value).ToHashSet();
        return from library in Source.Projects
            from type in AssemblyOf(library).GetExportedTypes()
            where type.GetFields().Any(field => field.IsLiteral && named.Contains($"{type.Name}.{field.Name}"))
            select NameOf(type);
    }

    private static HashSet<Type> WithTheirSignatures(IEnumerable<Type> types)
    {
        HashSet<Type> found = [];
        var waiting = new Stack<Type>(types);
        while (waiting.TryPop(out var type))
        {
            if (found.Add(type))
            {
                PartsOf(type).OfType<Type>().ToList().ForEach(waiting.Push);
            }
        }

        return found;
    }

    private static IEnumerable<Type> PartsOf(Type type) =>
        type switch
        {
            { HasElementType: true } => [type.GetElementType()],
            { IsConstructedGenericType: true } => [type.GetGenericTypeDefinition(), .. type.GenericTypeArguments],
            _ when type.Namespace?.StartsWith("SpringQms", StringComparison.Ordinal) != true => [],
            _ => [type.BaseType, .. type.GetInterfaces(), .. type.GetMembers(Declared).SelectMany(SignatureOf)],
        };

    /// <summary>A property is seen through its accessors, which are methods.</summary>
    private static IEnumerable<Type> SignatureOf(MemberInfo member) =>
        member switch
        {
            FieldInfo { IsPublic: true } field => [field.FieldType],
            MethodBase method when method.IsPublic || method.IsFamily =>
            [
                (method as MethodInfo)?.ReturnType,
                .. method.GetParameters().Select(parameter => parameter.ParameterType),
            ],
            _ => [],
        };
}
