api-files: [PublicAPI.*.txt]
