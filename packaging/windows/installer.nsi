; Installs Hopstep for one user, so it needs no administrator.
; make-packages defines FOLDER, VERSION and KILOBYTES, and writes remove.nsh.
Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Hopstep"
!define FILE_TYPE "Hopstep.Scenario"

Name "Hopstep"
BrandingText "Hopstep ${VERSION}"
OutFile "out.exe"
InstallDir "$LOCALAPPDATA\Programs\Hopstep"
InstallDirRegKey HKCU "${ENTRY}" "InstallLocation"

!include LogicLib.nsh
!include MUI2.nsh
!define MUI_ICON "hopstep.ico"
!define MUI_UNICON "hopstep.ico"
!define MUI_FINISHPAGE_RUN "$INSTDIR\hopstep.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Korean

LangString scenario ${LANG_ENGLISH} "Hopstep scenario"
LangString scenario ${LANG_KOREAN} "Hopstep 시나리오"
LangString isRunning ${LANG_ENGLISH} "Hopstep is running. Close it, and try again."
LangString isRunning ${LANG_KOREAN} "Hopstep이 실행 중입니다. 닫은 뒤 다시 시도하세요."

; A running program's file cannot be replaced or removed, and half an installation is worse than none.
!macro WaitUntilClosed FILE
    ${DoWhile} ${FileExists} "$INSTDIR\${FILE}"
        ClearErrors
        FileOpen $0 "$INSTDIR\${FILE}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(isRunning)" /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

!macro TellExplorer
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" ; File types have changed.
!macroend

Section
    !insertmacro WaitUntilClosed hopstep.exe
    !insertmacro WaitUntilClosed hopstep.com
    ; An earlier version goes first, with any library that this one does not have.
    ReadRegStr $0 HKCU "${ENTRY}" "InstallLocation"
    ${If} $0 == $INSTDIR
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}

    SetOutPath "$INSTDIR"
    File /r "${FOLDER}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    SetOutPath "$DOCUMENTS" ; The shortcuts start there.
    CreateShortcut "$SMPROGRAMS\Hopstep.lnk" "$INSTDIR\hopstep.exe"
    CreateShortcut "$SMPROGRAMS\Hopstep commands.lnk" "$SYSDIR\cmd.exe" \
        '/k set "PATH=$INSTDIR;%PATH%" & hopstep --help' "$INSTDIR\hopstep.exe"

    WriteRegStr HKCU "Software\Classes\.hopstep" "" "${FILE_TYPE}"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}" "" "$(scenario)"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\hopstep.exe,0"
    WriteRegStr HKCU "Software\Classes\${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\hopstep.exe" "%1"'
    !insertmacro TellExplorer

    WriteRegStr HKCU "${ENTRY}" "DisplayName" "Hopstep"
    WriteRegStr HKCU "${ENTRY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" "DisplayIcon" "$INSTDIR\hopstep.exe"
    WriteRegStr HKCU "${ENTRY}" "InstallLocation" "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${ENTRY}" "QuietUninstallString" '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${ENTRY}" "EstimatedSize" ${KILOBYTES}
    WriteRegDWORD HKCU "${ENTRY}" "NoModify" 1
    WriteRegDWORD HKCU "${ENTRY}" "NoRepair" 1
SectionEnd

; Settings and recovered work stay, as do the user's own files.
Section Uninstall
    !insertmacro WaitUntilClosed hopstep.exe
    !insertmacro WaitUntilClosed hopstep.com
    !include remove.nsh
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Hopstep.lnk"
    Delete "$SMPROGRAMS\Hopstep commands.lnk"

    ReadRegStr $0 HKCU "Software\Classes\.hopstep" ""
    ${If} $0 == "${FILE_TYPE}"
        DeleteRegKey HKCU "Software\Classes\.hopstep"
    ${EndIf}
    DeleteRegKey HKCU "Software\Classes\${FILE_TYPE}"
    DeleteRegKey HKCU "${ENTRY}"
    !insertmacro TellExplorer
SectionEnd
