namespace GitSemver.Api.CSharp;

/// <summary>Turns declarations into what a caller in another assembly can use, and may rely on.</summary>
/// <param name="hints">Which types are values.</param>
internal sealed class CSharpMembers(TypeHints hints)
{
    private readonly Constants constants = new();

    /// <summary>The type itself, its base types and its members; nothing where it is hidden.</summary>
    public IEnumerable<Member> AllOf(CSharpType type)
    {
        if (!type.IsVisible)
        {
            return [];
        }

        var spelling = TypeSpelling.Within(type, hints);
        var members = type.MembersByName.SelectMany(namesakes => namesakes);
        return HeaderOf(type).Concat(members.SelectMany(member => Of(type, member, spelling)));
    }

    /// <summary>The type itself and its base types.</summary>
    public IEnumerable<Member> HeaderOf(CSharpType type)
    {
        var spelling = TypeSpelling.Within(type, hints);
        var first = type.Parts[0];
        var kind = type.Kind.ToString().ToLowerInvariant();
        var storage = type.Kind == TypeKind.Enum ? spelling.Of(first.Bases is [var named] ? named : new("int")) : "";
        var self = new Member(type.FullName, $"{kind} {storage}", $"{kind} {type.ShownName}")
        {
            IsExperimental = type.IsExperimental || Member.HasUnstableName(type.FullName),
            Place = PlaceOf(type, first, first.Line),
        };
        yield return self with
        {
            Promises =
            [
                .. Member.If(type.Has(Modifiers.Public), Member.Public),
                .. Member.If(
                    type.Has(Modifiers.Record) && type.Kind == TypeKind.Class && !type.Catalog.IsListing,
                    "a record"
                ),
                .. Freedoms(type.TypeParameters, spelling),
            ],
            Demands =
            [
                .. Member.If(type.Has(Modifiers.Ref), "a ref struct"),
                .. Constraints(type.TypeParameters, spelling),
            ],
        };

        foreach (var parent in Ancestors.NearestVisible(type, hints))
        {
            yield return self with
            {
                Signature = Member.BaseMark + parent.Spelling,
                Text = $"{type.ShownName} : {parent.Reference}",
                IsInheritable = true,
            };
        }
    }

    /// <summary>One member, or none where it is hidden.</summary>
    /// <param name="type">The type that declares it.</param>
    /// <param name="member">Its declaration.</param>
    /// <param name="withinType">How the type's own type parameters are spelled.</param>
    public IEnumerable<Member> Of(CSharpType type, TypeMember member, TypeSpelling withinType)
    {
        var (declared, part) = member;
        var isConstructor = declared.Kind == MemberKind.Constructor;
        var isPublic = declared.Modifiers.HasAny(Modifiers.Public) && !(isConstructor && type.Has(Modifiers.Abstract));
        if (!declared.Modifiers.HasAny(Modifiers.Visible) || IsReplaced(type, declared))
        {
            yield break;
        }

        var spelling = withinType.In(part).In(declared);
        var value = declared.Kind == MemberKind.Constant ? constants.TextOf(type, member) : null;
        var isStatic = declared.Modifiers.HasAny(Modifiers.Static);
        var text = $"{(isStatic ? "static " : "")}{type.ShownName}.{declared.Show(value)}";
        yield return new Member(type.FullName, SignatureOf(declared, spelling), text)
        {
            Name = declared.Name,
            Value = value,
            Place = PlaceOf(type, part, declared.Line),
            IsExempt = declared.Modifiers.HasAny(Modifiers.Override) || (!isPublic && type.IsSealed),
            IsExperimental =
                type.IsExperimental
                || declared.Modifiers.HasAny(Modifiers.Experimental)
                || Member.HasUnstableName($"{type.FullName}.{declared.Name}"),
            IsConstructor = isConstructor,
            IsInheritable = !isConstructor,
            Promises = [.. Member.If(isPublic, Member.Public), .. PromisesOf(declared, type, spelling)],
            Demands =
            [
                .. Member.If(declared.Modifiers.HasAny(Modifiers.Abstract) && ShowsBodies(type), Member.Abstract),
                .. Constraints(declared.TypeParameters, spelling),
            ],
        };
    }

    // A listing does not tell which members of an interface have a body.
    private static bool ShowsBodies(CSharpType type) => type.Kind != TypeKind.Interface || !type.Catalog.IsListing;

    private static string? PlaceOf(CSharpType type, TypeDeclaration part, int line) =>
        type.Catalog.IsListing ? null : $"{part.Context.Path}:{line}";

    /// <summary>A record may declare the property for one of its parameters by itself.</summary>
    private static bool IsReplaced(CSharpType type, MemberDeclaration member) =>
        member.Kind == MemberKind.Accessor
        && member.Modifiers.HasAny(Modifiers.Synthesized)
        && type.MembersByName[member.Name].Any(other => !other.Declaration.Modifiers.HasAny(Modifiers.Synthesized));

    private static string SignatureOf(MemberDeclaration member, TypeSpelling spelling)
    {
        var parameters = member.Parameters?.Select(parameter =>
            ParameterRules.Passing(parameter.Keywords) + spelling.Of(parameter.Type)
        );
        return $"{member.Name}`{member.TypeParameters.Count}({string.Join(", ", parameters ?? [])})"
            + $" {member.Accessor ?? member.Kind.ToString()}"
            + (member.Modifiers.HasAny(Modifiers.Static) ? " static" : "")
            + (member.Receiver is null ? "" : $" on {spelling.Of(member.Receiver)}")
            + (member.Type is null ? "" : $" {spelling.Of(member.Type)}");
    }

    private static IEnumerable<string> PromisesOf(MemberDeclaration member, CSharpType type, TypeSpelling spelling)
    {
        var isVirtual = member.Modifiers.HasAny(Modifiers.Virtual | Modifiers.Abstract);
        var ofParameters = member.Parameters?.SelectMany(
            (parameter, index) => ParameterRules.Promises(parameter.Keywords, parameter.Default is not null, index + 1)
        );
        return
        [
            .. Member.If(isVirtual && !type.IsSealed && ShowsBodies(type), Member.Overridable),
            .. Member.If(
                member.Kind == MemberKind.Field && !member.Modifiers.HasAny(Modifiers.ReadOnly),
                Member.Writable
            ),
            .. Member.If(member.Kind == MemberKind.Constructor && !type.IsSealed, Member.Derivable),
            .. ofParameters ?? [],
            .. Freedoms(member.TypeParameters, spelling),
        ];
    }

    /// <summary>What type parameters allow beyond the usual.</summary>
    private static IEnumerable<string> Freedoms(IReadOnlyList<TypeParameter> parameters, TypeSpelling spelling)
    {
        foreach (var parameter in parameters)
        {
            var name = spelling.Of(new TypeReference(parameter.Name));
            if (parameter.Variance.Length > 0)
            {
                yield return ParameterRules.Variance(parameter.Variance, name);
            }

            if (parameter.Constraints.Any(constraint => constraint.Name == TypeParameter.AllowsRefStruct))
            {
                yield return $"open to ref structs in {name}";
            }
        }
    }

    private static IEnumerable<string> Constraints(IReadOnlyList<TypeParameter> parameters, TypeSpelling spelling) =>
        from parameter in parameters
        from constraint in parameter.Constraints
        from demand in Demanded(spelling.Of(constraint))
        select $"constrained by {spelling.Of(new TypeReference(parameter.Name))} : {demand}";

    /// <summary><c>notnull</c> is an annotation, and some constraints take others in.</summary>
    private static string[] Demanded(string constraint) =>
        constraint switch
        {
            "notnull" or "default" or TypeParameter.AllowsRefStruct => [],
            "unmanaged" => ["unmanaged", "struct", "new()"],
            "struct" => ["struct", "new()"],
            _ => [constraint],
        };
}
